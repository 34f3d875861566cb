// The page inside the map's dialog. It has no workbook, and gets all that it shows from the pane.
import { LANGUAGES, loadLanguage } from "../messages/index.ts";
import { mountLargeMap } from "../taskpane/map/mount.tsx";
import type { ShownMap } from "../taskpane/services.ts";
import { joinPieces } from "./pieces.ts";

export async function start(): Promise<void> {
  await Promise.all([Office.onReady(), ...LANGUAGES.map(loadLanguage)]);
  const { ui } = Office.context;
  const take = joinPieces((json) =>
    mountLargeMap(document.getElementById("pane") as HTMLElement, JSON.parse(json) as ShownMap, ""),
  );
  ui.addHandlerAsync(
    Office.EventType.DialogParentMessageReceived,
    ({ message }: Office.DialogParentMessageReceivedEventArgs) => take(message),
    () => ui.messageParent("ready"),
  );
}
