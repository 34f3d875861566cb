import { strFromU8 } from "fflate";
import { Parser } from "htmlparser2";

export type Attributes = Readonly<Record<string, string | undefined>>;

export interface XmlVisitor {
  /** `path` holds the names of the elements around this one, the outermost first. */
  readonly open: (name: string, attributes: Attributes, path: readonly string[]) => void;
  /** `text` is what follows the last tag that was opened. */
  readonly close?: (name: string, text: string) => void;
}

/** Names of elements come without their namespace, which each program abbreviates in its own way. */
export function visitXml(part: Uint8Array | undefined, { open, close }: XmlVisitor): void {
  if (!part) return;
  const path: string[] = [];
  let text = "";
  new Parser(
    {
      onopentag(tag, attributes) {
        const name = tag.slice(tag.indexOf(":") + 1);
        open(name, attributes, path);
        path.push(name);
        text = "";
      },
      ontext: (more) => void (text += more),
      onclosetag() {
        const name = path.pop();
        if (name) close?.(name, text);
      },
    },
    { xmlMode: true },
  ).end(strFromU8(part));
}

export const isOn = (flag: string | undefined): boolean => flag === "1" || flag === "true";
