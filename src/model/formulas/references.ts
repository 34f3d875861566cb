// From a formula's text to its tree, and from the references in it to areas.
import { parse, parseA1Ref, parseStructRef, tokenize, type AstExpression, type ReferenceIdentifier } from "@borgar/fx";
import { box, enclose, SHEET_COLUMNS, SHEET_ROWS, type Area } from "../../cells/area.ts";
import { isCalled, type Book, type BookTable } from "../book.ts";
import { ModelFault } from "../fault.ts";
import { excelError } from "./values.ts";

export type Tree = AstExpression;

/** A name may stand for another, but not without end. */
const DEEPEST_NAME = 50;

export function treeOf(formula: string): Tree {
  try {
    // A deleted range keeps its sheet, which the parser does not expect.
    return parse(
      tokenize(formula.replace(/(?:'(?:[^']|'')+'|[\w.]+)!#REF!|#REF!(?:\$?[A-Z]+\$?\d+:?){1,2}/g, "#REF!")),
    );
  } catch {
    throw new ModelFault("unreadable");
  }
}

function partOfTable(
  table: BookTable,
  { sections = [], columns = [] }: { sections?: string[]; columns?: string[] },
  from: Area,
): Area {
  const { top, left, rows } = table.box;
  const [first, end] = [top + Number(table.hasHeader), top + rows - Number(table.hasTotals)];
  const spans: Record<string, number[]> = {
    all: [top, top + rows],
    headers: [top, first],
    data: [first, end],
    totals: [end, top + rows],
    "this row": [from.top, from.top + 1],
  };
  const edges = (sections.length > 0 ? sections : ["data"]).flatMap((section) => spans[section]);
  const picked =
    columns.length > 0
      ? columns.map((name) => table.columns.findIndex((one) => isCalled(one, name)))
      : [0, table.columns.length - 1];
  if (picked.includes(-1) || Math.max(...edges) === Math.min(...edges)) throw excelError("#REF!");
  const whole = enclose(
    box(Math.min(...edges), left + Math.min(...picked)),
    box(Math.max(...edges) - 1, left + Math.max(...picked)),
  );
  return { sheet: from.sheet, ...whole };
}

export class References {
  private readonly names = new Map<string, string>();
  private readonly trees = new Map<string, Tree>();
  private depth = 0;

  constructor(private readonly book: Book) {
    for (const { name, sheet = "", formula } of book.names) this.names.set(`${sheet}!${name}`.toLowerCase(), formula);
  }

  /** A sheet's own name comes before the workbook's. */
  formulaOf(name: string, sheet: string): string | undefined {
    return this.names.get(`${sheet}!${name}`.toLowerCase()) ?? this.names.get(`!${name.toLowerCase()}`);
  }

  private sheetIn(context: readonly string[] | undefined, from: Area): string {
    if (!context?.length) return from.sheet;
    const sheet = this.book.sheets.find(({ name }) => isCalled(name, context[0]));
    if (context.length > 1 || !sheet) throw new ModelFault("otherWorkbook");
    return sheet.name;
  }

  /** Jan:Dec!B2 stands for B2 on each sheet from Jan to Dec. */
  private acrossSheets(span: string, reference: string): Tree {
    const names = this.book.sheets.map(({ name }) => name);
    const ends = span.split(":").map((end) => names.findIndex((name) => isCalled(name, end)));
    if (ends.includes(-1)) throw excelError("#REF!");
    const cells = reference.slice(reference.lastIndexOf("!"));
    return treeOf(
      `(${names
        .slice(Math.min(...ends), Math.max(...ends) + 1)
        .map((name) => `'${name.replaceAll("'", "''")}'${cells}`)
        .join()})`,
    );
  }

  private tableArea(reference: Parameters<typeof partOfTable>[1] & { table?: string }, from: Area): Area {
    for (const { name: sheet, tables } of this.book.sheets) {
      const isAround = ({ box: { top, left, rows, columns } }: BookTable): boolean =>
        sheet === from.sheet &&
        from.top >= top &&
        from.top < top + rows &&
        from.left >= left &&
        from.left < left + columns;
      const table = tables.find((one) => (reference.table ? isCalled(one.name, reference.table) : isAround(one)));
      if (table) return partOfTable(table, reference, { ...from, sheet });
    }
    throw excelError("#NAME?");
  }

  /** Hands a reference's area to `onArea`, or what a name stands for to `onTree`. `from` is the formula's cell. */
  follow<Result>(
    { value, kind }: ReferenceIdentifier,
    from: Area,
    onArea: (area: Area) => Result,
    onTree: (tree: Tree) => Result,
  ): Result {
    if (kind === "table") return onArea(this.tableArea(parseStructRef(value) ?? {}, from));
    const reference = parseA1Ref(value);
    if (!reference) throw new ModelFault("unreadable");
    if (reference.context?.length === 1 && reference.context[0].includes(":"))
      return onTree(this.acrossSheets(reference.context[0], value));
    const sheet = this.sheetIn(reference.context, from);
    if ("range" in reference) {
      const { top, left, bottom, right } = reference.range;
      return onArea({
        sheet,
        ...enclose(box(top ?? 0, left ?? 0), box(bottom ?? SHEET_ROWS - 1, right ?? SHEET_COLUMNS - 1)),
      });
    }
    const formula = this.formulaOf(reference.name, sheet);
    if (formula === undefined) return onArea(this.tableArea({ table: reference.name }, from));
    if (this.depth > DEEPEST_NAME) throw new ModelFault("circular");
    const tree = this.trees.get(formula) ?? treeOf(formula);
    this.trees.set(formula, tree);
    this.depth++;
    try {
      return onTree(tree);
    } finally {
      this.depth--;
    }
  }
}
