// Other sheets are first only glanced at. This says which of them must be read after all.
import { cellCount, type Area } from "../cells/area.ts";
import { UserError, type Remark } from "../cells/user-error.ts";
import { headingOf, isAboutFigures, PLACES, saysExactly } from "../roles/heading.ts";
import type { Context } from "./context.ts";
import type { Region } from "./input.ts";
import type { Survey } from "./propose/survey.ts";

const isPartial = ({ area, unread, standing }: Region): boolean =>
  unread !== undefined && standing !== "outside" && cellCount(area) < cellCount(unread);

export function unseen({ input, m }: Context, { reports }: Survey): Remark[] {
  const sheets = input.regions
    .filter((region) => input.isFinal && isPartial(region) && !reports.includes(region))
    .map(({ area }) => area.sheet);
  return sheets.length > 0 ? [{ text: m.reader.onlyGlanced([...new Set(sheets)]) }] : [];
}

/** @throws UserError with `unread`, if any of the regions was only glanced at. */
export function need(regions: readonly Region[]): void {
  const unread = [...new Set(regions)].flatMap((region): Area[] => (region.unread ? [region.unread] : []));
  if (unread.length > 0) throw new UserError("", { unread });
}

/** @throws UserError with `unread`, if part of a sheet was glanced at that has names in common with those read. */
export function needRelated({ input, keyOf }: Context, { blocks, tables }: Survey): void {
  const isName = (text: string): boolean =>
    text !== "" &&
    !saysExactly(headingOf(text), ...PLACES) &&
    !(isAboutFigures(headingOf(text)) && headingOf(text)?.fit === "exact");
  const namesIn = (region: Region): string[] =>
    [
      ...blocks.flatMap((block) => (block.region === region ? block.lines.flat().map(({ name }) => name) : [])),
      ...tables.flatMap((table) =>
        table.region === region && !table.block ? table.sides.flatMap(({ labels }) => labels?.names ?? []) : [],
      ),
    ].filter(isName);
  const partial = input.regions.filter(isPartial);
  if (partial.length === 0) return;
  // What was glanced at in full may be the link between home and a large sheet.
  const known = new Set(
    input.regions
      .filter(({ unread }) => !unread)
      .flatMap(namesIn)
      .map(keyOf),
  );
  const isRelated = (region: Region): boolean => namesIn(region).some((name) => known.has(keyOf(name)));
  for (const region of input.regions.filter((one) => one.unread && !partial.includes(one) && isRelated(one)))
    for (const name of namesIn(region)) known.add(keyOf(name));
  need(partial.filter(isRelated));
}
