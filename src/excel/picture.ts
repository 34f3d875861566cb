import { box } from "../cells/area.ts";
import type { Messages } from "../messages/index.ts";
import type { Picture, SheetContent } from "../report/content.ts";
import { cornerFor } from "../report/picture-corner.ts";
import { ownPictures, PICTURE_NAME } from "./own-pictures.ts";
import { onSheet, rangeAt } from "./ranges.ts";

/** The old picture goes only once the new one is there. */
export function setPicture(name: string, picture: Picture, content: SheetContent, m: Messages): Promise<void> {
  const { png, description, width, height } = picture;
  const corner = cornerFor(content, height);
  async function put(sheet: Excel.Worksheet, context: Excel.RequestContext): Promise<void> {
    const old = await ownPictures(sheet);
    const { top, left } = Office.context.requirements.isSetSupported("ExcelApi", "1.10")
      ? await context.sync(rangeAt(sheet, box(corner.row, corner.column)).load("top,left"))
      : corner;
    const shape = sheet.shapes.addImage(png);
    for (const one of old) one.delete();
    await context.sync(
      Object.assign(shape, { name: PICTURE_NAME, altTextDescription: description, top, left, width, height }),
    );
  }
  return onSheet(name, m, put, true);
}
