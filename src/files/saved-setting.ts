// The playground's download keeps the pane's setting as a custom XML part, so that the file reopens with its choices.
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";

const PART = "customXml/item1.xml";
const LINKS = "xl/_rels/workbook.xml.rels";
const LINK = `<Relationship Id="rIdMatrixMin" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/customXml" Target="../${PART}"/>`;
/** Files are saved with this, so it stays. */
const OPENING = '<setting xmlns="urn:matrixmin">';

export function withSetting(archive: Uint8Array, setting: string): Uint8Array<ArrayBuffer> {
  const parts = unzipSync(archive);
  return zipSync({
    ...parts,
    [LINKS]: strToU8(strFromU8(parts[LINKS]).replace("</Relationships>", `${LINK}$&`)),
    [PART]: strToU8(`<?xml version="1.0" encoding="UTF-8"?>${OPENING}${encodeURIComponent(setting)}</setting>`),
  });
}

/** A spreadsheet that saves the file again may give the part another number. */
export function settingIn(parts: Readonly<Record<string, Uint8Array>>): string | undefined {
  for (const name of Object.keys(parts).filter((path) => /^customXml\/item\d+\.xml$/.test(path))) {
    const encoded = strFromU8(parts[name]).split(OPENING)[1]?.split("<")[0];
    try {
      if (encoded) return decodeURIComponent(encoded);
    } catch {
      // A damaged setting only costs the user their choices.
    }
  }
  return undefined;
}
