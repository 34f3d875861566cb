// The proposer for matrices, as textbooks have them: names, margins and position say which cells are the costs.
import { isSameArea } from "../../cells/area.ts";
import { isAboutFigures, saysExactly } from "../../roles/heading.ts";
import type { Block, Line } from "../blocks/block.ts";
import { splitsOf, withoutLines, type Split } from "../blocks/split.ts";
import { isSibling } from "../blocks/sums.ts";
import { renamings, withNumberNames, withoutCorner, withPairs } from "../blocks/variants.ts";
import type { Context } from "../context.ts";
import { answerWith, doubt, withCode } from "./asking.ts";
import { chosenTables, type Chosen } from "./chosen.ts";
import type { RouteTable } from "./item.ts";
import { placeUses } from "./network.ts";
import { hasStrangers, isComplete, isCovered, tableProposal, type Proposal } from "./proposal.ts";
import { matrixTable } from "./route-tables.ts";
import { common, type Side } from "./side.ts";
import type { Survey } from "./survey.ts";

/** The lines of the core that no margin knows, and whose headings or figures say that they are something else. */
function strayLines({ stages: [{ sides }], has, lacking }: Proposal, { sums }: Split): Set<Line> {
  const strays = sides.flatMap(({ lines = [], keys, index }, end) => {
    const lacks = new Set(lacking[end]);
    const unknown = lines.filter((line, k) => lacks.has(keys[index[k]]) || (line.name === "" && line.heading));
    // "Floor space" among Lille and Bad Ems is no name.
    const isPhrase = (one: Line): boolean => / \p{Ll}+$/u.test(one.name);
    const hasPhrases = lines.some((line, k) => !lacks.has(keys[index[k]]) && isPhrase(line));
    return unknown.filter((line) => {
      const { heading } = line;
      if (!has[end])
        return heading?.fit === "exact" && isAboutFigures(heading) && !saysExactly(heading, "limit", "minimum");
      return (
        sums.has(line) || ((isAboutFigures(heading) || (isPhrase(line) && !hasPhrases)) && !isSibling(line, lines))
      );
    });
  });
  return new Set(strays);
}

/** A line with the name of a place may be the sum of others by chance. */
function askAboutSums(proposal: Proposal, { sums, core }: Split): Proposal {
  const {
    context,
    stages: [{ table }],
  } = proposal;
  const { m, cite } = context;
  for (const item of table.margins) {
    const { line } = item;
    const isOpen =
      sums.get(line) === "likely" && !line.heading && line.name !== "" && !core.some((lines) => lines.includes(line));
    if (!isOpen || context.choiceFor(item) || proposal.uses.some((use) => use.item.range === item.range)) continue;
    const answers = [
      withCode(m.reader.isPlace(line.name), `place:${line.name}`),
      { ...answerWith(context, item, "nothing"), label: m.reader.noPlace(line.name) },
    ];
    proposal.doubts.unshift(doubt(m.reader.maybeSum(cite(item)), [item], answers));
  }
  return proposal;
}

function splitProposal(context: Context, survey: Survey, split: Split, table = matrixTable(context, split)): Proposal {
  const proposal = tableProposal(context, survey, table);
  const strays = strayLines(proposal, split);
  const core = withoutLines(split.core, (line) => strays.has(line));
  if (strays.size === 0 || core.some(({ length }) => length === 0)) return askAboutSums(proposal, split);
  return tableProposal(context, survey, matrixTable(context, { ...split, core }));
}

/** The further ways to take a block: with other names, or with margins that only their places show. */
function* otherSplits(context: Context, block: Block): Generator<Split> {
  for (const named of [...withNumberNames(block), ...withoutCorner(block)]) {
    const [plain] = splitsOf(context, named);
    if (plain) yield { ...plain, needsNames: true };
  }
  for (const paired of withPairs(block)) yield* splitsOf(context, paired);
  const [, ...inferred] = splitsOf(context, block);
  yield* inferred;
  for (const renamed of renamings(block)) yield* splitsOf(context, renamed);
}

/** Whether a further split explains itself: what it took out of the core is a margin, and what it took for names are known. */
function holdsUp(proposal: Proposal, other: Split, { block }: Split): boolean {
  const margins = placeUses(proposal, "supply", "demand");
  const isTaken = (line: Line | undefined): boolean =>
    !line || margins.some(({ item }) => item.isAtEdge && item.line.at === line.at);
  const isAccounted =
    other.margins.every(isTaken) ||
    (other.margins.every(Boolean) && margins.every(({ item, ground }) => item.isAtEdge ?? ground !== "position"));
  const isKnown = (side: Side): boolean =>
    (other.block.namesAt[side.axis] === block.namesAt[side.axis] && !other.block.offsets) ||
    margins.some(({ item }) => !item.fits && common(item.side, side) === side.keys.length);
  const areNamesKnown = !other.needsNames || (isCovered(proposal) && proposal.stages[0].table.sides.every(isKnown));
  return (
    isComplete(proposal) &&
    !hasStrangers(proposal) &&
    isAccounted &&
    areNamesKnown &&
    (!other.block.offsets || (proposal.costClaims[0] ?? "plan") !== "plan")
  );
}

/** Usually one reading. There are two where the last row and column could be margins or more places. */
export function matrixProposals(context: Context, survey: Survey, table: RouteTable, split: Split): Proposal[] {
  const plain = splitProposal(context, survey, split, table);
  const isExact = ({ stages: [{ table: own }] }: Proposal): boolean =>
    survey.chosen.some(({ choice }) => !choice.heading && isSameArea(choice.area, own.figures[0].area));
  if ((isCovered(plain) && !hasStrangers(plain)) || isExact(plain)) return [plain];
  let better: Proposal | undefined;
  for (const other of otherSplits(context, split.block)) {
    if (other.margins.some((line) => line && context.isPlace(line.name) && !split.margins.includes(line))) continue;
    const proposal = splitProposal(context, survey, other);
    if (!holdsUp(proposal, other, split)) continue;
    if (isCovered(proposal))
      return other.isDoubtful && !plain.has.includes(true) && !isExact(proposal)
        ? [{ ...plain, isDoubtful: true }, proposal]
        : [proposal];
    if (other.margins.every(Boolean) && !isComplete(plain)) better ??= proposal;
  }
  return [better ?? plain];
}

/** Chosen costs that are no table's core stand for themselves, with whatever margins stand around them. */
export function chosenProposals(context: Context, survey: Survey, range: Chosen): Proposal[] {
  const proposals = chosenTables(context, range).map((table) => tableProposal(context, survey, table));
  return [proposals.find(isCovered) ?? proposals.slice(0, 1)].flat();
}
