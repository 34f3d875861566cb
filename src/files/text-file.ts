// What CSV and HTML files share: they are text, in some encoding, and so is each of their cells.
import type { CellValue } from "../cells/grid.ts";

/** A file has lost what was an error value and what was text, so the spellings of English and German Excel decide. */
const ERROR_VALUE =
  /^#(?:N\/A|NV|DIV\/0!|VALUE!|WERT!|REF!|BEZUG!|NAME\?|NUM!|ZAHL!|NULL!|SPILL!|ÜBERLAUF!|CALC!|KALK!)$/;

export function decode(bytes: Uint8Array): { text: string; isLegacy?: boolean } {
  const head = bytes.subarray(0, 2000);
  const zerosAt = (parity: number): number => head.filter((byte, k) => byte === 0 && k % 2 === parity).length;
  if ((head[0] === 0xff && head[1] === 0xfe) || 8 * zerosAt(1) > head.length)
    return { text: new TextDecoder("utf-16le").decode(bytes) };
  if ((head[0] === 0xfe && head[1] === 0xff) || 8 * zerosAt(0) > head.length)
    return { text: new TextDecoder("utf-16be").decode(bytes) };
  // A page may name its encoding. One that says UTF-16 in plain ASCII is mistaken, and a mark for UTF-8 outranks it.
  const declared = /^\s*<[^]*?(?:charset|encoding)\s*=\s*["']?([\w-]+)/i.exec(String.fromCharCode(...head))?.[1];
  try {
    if (declared && !/^utf/i.test(declared)) return { text: new TextDecoder(declared).decode(bytes, { stream: true }) };
  } catch {
    // An unknown name is as good as none.
  }
  try {
    return { text: new TextDecoder("utf-8", { fatal: true }).decode(bytes) };
  } catch {
    // Without `stream`, some versions of Node decode this as Latin-1 and lose the euro sign.
    return { text: new TextDecoder("windows-1252").decode(bytes, { stream: true }), isLegacy: true };
  }
}

/** Only a plain whole number is one beyond doubt. The reader settles 1.800 and 007. */
export const valueOfText = (field: string): NonNullable<CellValue> =>
  /^(?:-?[1-9]\d{0,14}|0)$/.test(field) ? Number(field) : ERROR_VALUE.test(field) ? { error: field } : field;
