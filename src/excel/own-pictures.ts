/** Workbooks are saved with this name, so it stays. */
export const PICTURE_NAME = "MatrixMin map";

/** Asking for one shape by its name, without failing if there is none, would need ExcelApi 1.14. */
export async function ownPictures(sheet: Excel.Worksheet): Promise<Excel.Shape[]> {
  const { items } = await sheet.context.sync(sheet.shapes.load("items/name"));
  return items.filter(({ name }) => name === PICTURE_NAME);
}
