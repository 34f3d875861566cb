// The picture on a sheet of the playground.
import { ImageSourceType } from "@univerjs/presets";
import type { OutputPicture } from "../files/write-xlsx.ts";
import type { Picture, SheetContent } from "../report/content.ts";
import { cornerFor } from "../report/picture-corner.ts";
import type { Sheet } from "./univer.ts";

const PNG = "data:image/png;base64,";
const PIXELS_PER_POINT = 4 / 3;

/** Univer's pictures have no description, so the download takes it from here. */
const descriptions = new Map<string, string>();

export function removePicture(sheet: Sheet): void {
  const own = sheet.getImages().filter((image) => descriptions.delete(image.getId()));
  if (own.length > 0) sheet.deleteImages(own);
}

export async function setPicture(sheet: Sheet, picture: Picture, content: SheetContent): Promise<void> {
  const { png, description, width, height } = picture;
  // The playground draws no charts.
  const corner = cornerFor({ ...content, chart: undefined }, height);
  const image = await sheet
    .newOverGridImage()
    .setSource(PNG + png, ImageSourceType.BASE64)
    .setRow(corner.row)
    .setColumn(corner.column)
    .setWidth(width * PIXELS_PER_POINT)
    .setHeight(height * PIXELS_PER_POINT)
    .buildAsync();
  removePicture(sheet);
  descriptions.set(image.drawingId, description);
  sheet.insertImages([image]);
}

/** Where they are now, since the user may have moved them. */
export async function picturesOn(sheet: Sheet): Promise<OutputPicture[]> {
  const images = await Promise.all(sheet.getImages().map((image) => image.toBuilder().buildAsync()));
  return images.flatMap(({ drawingId, source, axisAlignSheetTransform: anchors, transform }) => {
    const [, type, base64] = /^data:([^;]+);base64,(.*)$/.exec(source) ?? [];
    if (!base64 || !anchors) return [];
    return {
      file: new Blob([Uint8Array.from(atob(base64), (character) => character.charCodeAt(0))], { type }),
      description: descriptions.get(drawingId),
      row: anchors.from.row,
      column: anchors.from.column,
      width: transform?.width ?? 0,
      height: transform?.height ?? 0,
    };
  });
}
