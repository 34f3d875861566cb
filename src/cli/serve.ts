import { commandMessagesFor } from "../messages/command.ts";
import { readFile } from "node:fs/promises";
import { fileURLToPath } from "node:url";
import { UserError } from "../cells/user-error.ts";
import type { Messages } from "../messages/index.ts";
import { badValue, causeOf, parseFlags, SERVE_FLAGS } from "./arguments.ts";
import { serveSite } from "./server.ts";

const DEFAULT_PORT = 3000;

export async function serveCommand(args: string[], m: Messages): Promise<number> {
  const words = commandMessagesFor(m);
  const { values: flags, positionals } = parseFlags(args, SERVE_FLAGS, m);
  if (positionals.length > 0) throw new UserError(words.badUsage(words.unknownCommand(positionals[0])));
  if (flags.port !== undefined && !(/^\d+$/.test(flags.port) && Number(flags.port) < 65536))
    throw badValue("port", flags.port, m);
  if ((flags.cert === undefined) !== (flags.key === undefined))
    throw badValue(flags.cert === undefined ? "cert" : "key", "", m);
  const load = (path: string): Promise<Buffer> =>
    readFile(path).catch((error: unknown) => {
      throw new UserError(words.cannotRead(path, causeOf(error)));
    });
  const tls = flags.cert && flags.key ? { cert: await load(flags.cert), key: await load(flags.key) } : undefined;

  const site = fileURLToPath(new URL("../../site", import.meta.url));
  const port = Number(flags.port ?? DEFAULT_PORT);
  const { url } = await serveSite(site, port, tls).catch((error: unknown) => {
    // The playground works on any port. Excel's manifest names one.
    if (flags.port === undefined && !tls && causeOf(error) === "EADDRINUSE") return serveSite(site, 0);
    throw new UserError(words.cannotServe(port, causeOf(error)));
  });
  console.log(words.serving(`${url}/`));
  return 0;
}
