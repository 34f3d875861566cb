// Where places lie. Without a table of costs, their tables make one: each route is as long as the line between its ends.
import { enclose, fullAddress } from "../../cells/area.ts";
import { headingOf, says, saysExactly, type Heading } from "../../roles/heading.ts";
import type { Role } from "../../roles/roles.ts";
import { areaOf, type Block, type Headed, type Line } from "../blocks/block.ts";
import { COLUMNS, EMPTY, ROWS } from "../sheet/cells.ts";
import type { Context } from "../context.ts";
import { indexed, type Labels, type PlaceField, type Table } from "../fields/field.ts";
import { linesBeside } from "../fields/key-lines.ts";
import { measuredField, type Sides } from "../fields/route-fields.ts";
import type { Survey } from "../fields/survey.ts";
import { isFree, type Assigning } from "./further.ts";
import type { Stage } from "./layout.ts";

export const PAIRS = [
  ["latitude", "longitude"],
  ["x", "y"],
] as const;
/** A hub, unless the table's figures say otherwise. */
const HUBS = /depot|hub|warehouse|\bdcs?\b|distribution|cross.?dock|lager|umschlag/i;

/** These count only as a pair. X and Y are as often the names of places, and Breite and Länge the size of a load. */
const BARE: Partial<Record<string, Role>> = { x: "x", y: "y", breite: "latitude", länge: "longitude" };

function roleOf(context: Context, line: Headed & Partial<Pick<PlaceField, "area">>): Role | undefined {
  const chosen = context.choiceFor({ area: { sheet: "", top: -1, left: -1, rows: 1, columns: 1 }, ...line })?.role;
  const role =
    chosen ??
    line.heading?.role ??
    BARE[/^([xy](?= ?[([]|$)|(?:breite|länge)$)/i.exec(line.text)?.[1].toLowerCase() ?? ""];
  return PAIRS.flat().find((one) => one === role);
}

export function assignCoordinates(assigning: Assigning): void {
  const { context, network, verdicts } = assigning;
  const isPlace = (field: PlaceField): boolean =>
    network.ends.some((keys) => keys.has(context.names.keyOf(field.text)));
  const fields = network.placeFields.filter(
    (field) => !field.labels.index && !isPlace(field) && (context.choiceFor(field) ?? isFree(assigning, field)),
  );
  const tableOf = ({ labels, area }: PlaceField): string => fullAddress(labels.cellOf(0) ?? area);
  for (const pair of PAIRS) {
    const [firsts, seconds] = pair.map((role) => fields.filter((field) => roleOf(context, field) === role));
    const found = firsts.flatMap((first) =>
      seconds
        .filter((second) => tableOf(second) === tableOf(first))
        .slice(0, 1)
        .flatMap((second) => [first, second]),
    );
    found.forEach((field, k) =>
      verdicts.uses.push({ field, role: pair[k % 2], ground: context.choiceFor(field) ? "choice" : "heading" }),
    );
    if (found.length > 0) return;
  }
}

interface Listed {
  readonly block: Block;
  readonly namesAt: number;
  readonly rows: readonly Line[];
}

/** One side from some tables of places. A place that has several rows counts once. */
function sideOf({ names: known }: Context, tables: readonly Listed[]): Labels {
  const [names, keys, at, owners] = [[] as string[], [] as string[], [] as number[], [] as Listed[]];
  const positionOf = indexed([]);
  for (const table of tables) {
    for (const row of table.rows) {
      const name = table.block.cells.text(row.at, table.namesAt);
      const key = known.keyOf(name);
      if (
        name === "" ||
        positionOf.has(key) ||
        saysExactly(name === row.name ? row.heading : headingOf(name), "sum", "average")
      )
        continue;
      positionOf.set(key, keys.push(key) - 1);
      [names[names.length], at[at.length], owners[owners.length]] = [name, row.at, table];
    }
  }
  return {
    axis: ROWS,
    at,
    names,
    keys,
    positionOf,
    isNamed: true,
    cellOf: (name) => owners[name]?.block.cells.cell(at[name], owners[name].namesAt),
  };
}

/** A block as a list of places: the heading over its names, and its rows with a figure in a column. */
function listing(block: Block): {
  header: string;
  rowsWith: (line: Line | undefined, test?: (figure: number) => boolean) => Listed[];
} {
  const { cells, lines, namesAt } = block;
  const beside = linesBeside(
    cells,
    [{ axis: ROWS, at: [lines[ROWS][0].at] }],
    lines[COLUMNS][0].at,
    lines[COLUMNS][0].text,
  );
  const isNames = ({ line }: (typeof beside)[number]): boolean => line < lines[COLUMNS][0].at;
  const headed = [["from", "to"] as const, ["place"] as const].flatMap((terms) =>
    beside.filter((line) => isNames(line) && saysExactly(line.heading, ...terms)).sort((a, b) => a.line - b.line),
  );
  const own = beside.find(({ line }) => line === namesAt[ROWS]);
  const names =
    own &&
    !saysExactly(own.heading, "code", "status", "product", "period") &&
    !(headed[0] && headed[0] !== own && says(own.heading, "place"))
      ? own
      : (headed[0] ?? own);
  const isRepeated = (line: number): boolean =>
    new Set(lines[ROWS].map((row) => cells.text(row.at, line))).size < lines[ROWS].length;
  // The branches of a chain share its name, and only their codes tell them apart.
  const code = beside.find((line) => isNames(line) && saysExactly(line.heading, "code") && !isRepeated(line.line));
  const at =
    code && names && isRepeated(names.line) && !beside.some(({ heading }) => saysExactly(heading, "product", "period"))
      ? code.line
      : (names?.line ?? namesAt[ROWS]);
  return {
    header: `${names?.text ?? ""} ${block.region.area.sheet}`,
    rowsWith(line, test) {
      const isIn = (row: Line): boolean =>
        !line || !test || (cells.kind(row.at, line.at) !== EMPTY && test(cells.number(row.at, line.at)));
      return at === undefined ? [] : [{ block, namesAt: at, rows: lines[ROWS].filter(isIn) }];
    },
  };
}

const hasMargin = ({ lines, title }: Block, ...terms: Heading["term"][]): boolean =>
  [title, ...lines[COLUMNS], ...lines[ROWS].slice(0, 1), ...lines[ROWS].slice(-2)].some(({ heading }) =>
    says(heading, ...terms),
  );

/** What the tables of places at home lack, where nothing could be made of them. */
export function lackOf(context: Context, { blocks }: Survey): "costs" | "margins" | undefined {
  const homes = blocks.filter(({ region }) => region.standing === "home");
  const isLocated = homes.some(({ lines }) => lines[COLUMNS].some((line) => roleOf(context, line) === "latitude"));
  return isLocated ? "margins" : homes.some((block) => hasMargin(block, "supply", "demand")) ? "costs" : undefined;
}

/** Tables in which no place has coordinates are another problem's, if they have both sides. One side alone is missed. */
function withoutOtherProblems(context: Context, blocks: readonly Block[], located: readonly Block[]): readonly Block[] {
  const keysIn = (block: Block): readonly string[] => sideOf(context, listing(block).rowsWith(undefined)).keys;
  const others = blocks.filter((block) => !located.includes(block));
  const known = new Set(others.length > 0 ? located.flatMap(keysIn) : []);
  const apart = others.filter((block) => !keysIn(block).some((key) => known.has(key)));
  const isWhole =
    apart.some((one) => hasMargin(one, "supply", "capacity")) && apart.some((one) => hasMargin(one, "demand"));
  return isWhole ? blocks.filter((block) => !apart.includes(block)) : blocks;
}

export interface Measured {
  readonly stages: Stage[];
  /** The tables of places and of coordinates, which are none of costs. */
  readonly blocks: ReadonlySet<Block>;
}

/** Routes from each source to each destination or, if there is a table of hubs, only through those. */
export function measuredStages(context: Context, { blocks: all }: Survey): Measured | undefined {
  const blocks = all.filter(
    ({ region, lines }) => region.standing !== "outside" && lines[COLUMNS].some(({ text }) => text !== ""),
  );
  const withArea = ({ cells, lines }: Block, line: Line): Line & Pick<PlaceField, "area"> => ({
    ...line,
    area: areaOf({ cells, lines: [lines[ROWS], [line]] }),
  });
  const coordinatesIn = (block: Block): Line[] =>
    PAIRS.map((pair) =>
      pair.flatMap(
        (role) =>
          block.lines[COLUMNS].slice(0, 60).find((line) => roleOf(context, withArea(block, line)) === role) ?? [],
      ),
    ).find(({ length }) => length === 2) ?? [];
  const located = blocks.filter((block) => coordinatesIn(block).length > 0);
  if (located.length === 0) return undefined;

  const [supplies, capacities, demands, hubs]: Listed[][] = [[], [], [], []];
  const own = new Set(located);
  for (const block of withoutOtherProblems(context, blocks, located)) {
    const find = (...terms: Heading["term"][]): Line | undefined =>
      block.lines[COLUMNS].find((line) =>
        terms.some(
          (term) => (context.choiceFor(withArea(block, line))?.role ?? (says(line.heading, term) && term)) === term,
        ),
      ) ??
      (says(block.title.heading, ...terms) &&
      !block.lines[COLUMNS].some(({ heading }) => says(heading, "supply", "capacity", "demand", "throughput"))
        ? block.lines[COLUMNS].at(-1)
        : undefined);
    const [supply, capacity, demand, net] = [find("supply"), find("capacity"), find("demand"), find("net-supply")];
    const { header, rowsWith } = listing(block);
    const isHubs = HUBS.test(header) && (located.includes(block) || find("fixed-cost", "unit-cost"));
    // A table of all places has a figure on one side for each.
    const isOwn = (supply ?? capacity) && demand ? (figure: number) => figure !== 0 : undefined;
    if (net) supplies.push(...rowsWith(net, (figure) => figure > 0));
    if (net ?? demand) demands.push(...rowsWith(net ?? demand, net ? (figure) => figure < 0 : isOwn));
    if (supply ?? capacity)
      ((supply ?? !HUBS.test(header)) ? supplies : capacities).push(...rowsWith(supply ?? capacity, isOwn));
    else if (!demand && !net && (find("throughput") ?? isHubs)) hubs.push(...rowsWith(undefined));
    if (supply ?? capacity ?? demand ?? net) own.add(block);
  }
  // Warehouses with a capacity are the sources, unless something else is.
  const [sources, destinations] = [
    supplies.length > 0 ? supplies : capacities.length > 0 ? capacities : hubs,
    demands,
  ].map((tables) => sideOf(context, tables));
  const isNew = (table: Listed): Listed => ({
    ...table,
    rows: table.rows.filter(
      ({ at }) => !sources.positionOf.has(context.names.keyOf(table.block.cells.text(at, table.namesAt))),
    ),
  });
  const between = [...capacities, ...hubs]
    .map(isNew)
    .filter((table) => !shareAll(sideOf(context, [table]), destinations));
  const middle = sideOf(context, between);
  if (sources.keys.length === 0 || destinations.keys.length === 0) return undefined;
  for (const { block } of between) own.add(block);

  const first =
    located.find((block) => [...supplies, ...capacities].some((table) => table.block === block)) ?? located[0];
  const lines = coordinatesIn(first);
  const placed = {
    region: first.region,
    cells: first.cells,
    area: lines.map((line) => withArea(first, line).area).reduce(enclose),
    text: lines.map(({ text }) => text).join(", "),
  };
  const chain: Sides[] =
    middle.keys.length > 0
      ? [
          [sources, middle],
          [middle, destinations],
        ]
      : [[sources, destinations]];
  const stages = chain.map((sides): Stage => {
    const table: Table = { region: first.region, sides, routeFields: [], placeFields: [], looseFields: [] };
    table.routeFields.push({ ...measuredField(sides, placed), owner: table });
    return { table, sides };
  });
  return { stages, blocks: own };
}

/** A table of the destinations' coordinates may be called Depots too. */
const shareAll = (some: Labels, all: Labels): boolean => some.keys.every((key) => all.positionOf.has(key));
