// The only use of office-js-helpers. It is archived, and of its Storage only get, set and delete work.
import { Storage } from "@microsoft/office-js-helpers";

/** Keeps one value in this browser. Where that is forbidden, nothing is remembered. */
export interface Store {
  load(): unknown;
  save(value: unknown): void;
}

/** Excel on the web gives each of its domains a partition of the storage, which the key must name. */
export function localStore(partition = ""): Store {
  const key = `${partition}options`;
  try {
    const storage = new Storage<unknown>("MatrixMin");
    return { load: () => storage.get(key), save: (value) => void storage.set(key, value) };
  } catch {
    return { load: () => undefined, save: () => undefined };
  }
}
