import { UserError } from "../cells/user-error.ts";

/** A JSON file of our own site. `failure` is what the user is told if it cannot be had. */
export async function siteFile<Data>(path: string, failure: string, signal?: AbortSignal): Promise<Data> {
  try {
    const response = await fetch(path, { signal });
    if (response.ok) return (await response.json()) as Data;
  } catch {
    signal?.throwIfAborted();
  }
  throw new UserError(failure);
}
