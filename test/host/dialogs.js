// The one dialog that a page may open. A test opens its address, and carries the messages both ways.

export const DIALOG_EVENT = 10;
const [MESSAGE, OTHER_DOMAIN, NOT_HTTPS, CLOSED, ALREADY_OPEN] = [0, 12004, 12005, 12006, 12007];

export class Dialogs {
  /** The open one, as { url, width, height }. */
  shown;
  /** An error code for the next attempt, such as 12009 when the user declines. */
  refusal;
  onMessageChild = () => undefined;
  #handler;

  constructor(comArray) {
    this.comArray = comArray;
  }

  /** Returns Office's code for the outcome. */
  open(options, handler) {
    const [url, home] = [new URL(options.url), new URL(globalThis.location.href)];
    // The tests' own server has no certificate.
    if (url.protocol !== "https:" && url.hostname !== "localhost") return NOT_HTTPS;
    if (url.origin !== home.origin) return OTHER_DOMAIN;
    if (this.shown) return ALREADY_OPEN;
    if (this.refusal) return this.refusal;
    [this.shown, this.#handler] = [options, handler];
    return 0;
  }

  close() {
    this.shown = undefined;
  }

  toChild(message) {
    if (this.shown) this.onMessageChild(message);
  }

  fromChild(message) {
    this.#handler(DIALOG_EVENT, this.comArray([MESSAGE, message, ""]));
  }

  /** As the user. */
  dismiss() {
    this.close();
    this.#handler(DIALOG_EVENT, this.comArray([CLOSED, "", ""]));
  }
}
