// Opens the map in an Office dialog. That is a browser of its own, so the map goes there as messages.
import { UserError } from "../cells/user-error.ts";
import { mapMessagesFor } from "../messages/map.ts";
import type { ShownMap } from "../taskpane/services.ts";
import { inPieces } from "./pieces.ts";

/** Per cent of the screen. On the web, a frame escapes the browser's blocking of pop-ups. */
const OPTIONS = { width: 85, height: 85, displayInIframe: true };
const ALREADY_OPEN = 12007;

export async function openMapDialog(shown: ShownMap, signal: AbortSignal): Promise<boolean> {
  const { requirements, ui } = Office.context;
  if (!requirements.isSetSupported("DialogApi", "1.2")) return false;
  const t = mapMessagesFor(shown.locale);
  const { value: dialog, error } = await new Promise<Office.AsyncResult<Office.Dialog>>((resolve) =>
    // Office.js writes the callback into the options, and would refuse them the next time.
    ui.displayDialogAsync(new URL("?map", location.href).href, { ...OPTIONS }, resolve),
  );
  if (error) throw new UserError(error.code === ALREADY_OPEN ? t.alreadyOpen : t.notOpened(error.message));

  const close = (): void => dialog.close();
  // The page speaks first, since a message that comes before its handler is lost.
  dialog.addEventHandler(Office.EventType.DialogMessageReceived, () => {
    for (const piece of inPieces(JSON.stringify(shown))) dialog.messageChild(piece);
  });
  dialog.addEventHandler(Office.EventType.DialogEventReceived, () => signal.removeEventListener("abort", close));
  if (signal.aborted) close();
  else signal.addEventListener("abort", close);
  return true;
}
