// The cells that a formula refers to, whatever functions it uses.
import { isReference, tokenize } from "@borgar/fx";
import type { Area } from "../../cells/area.ts";
import { ModelFault } from "../fault.ts";
import { nameOf } from "./evaluate.ts";
import { treeOf, type References, type Tree } from "./references.ts";

export interface Reaches {
  /** Absent if the formula cannot be parsed. */
  readonly tree?: Tree;
  readonly areas: Area[];
  /** The references that are only known by calculating them. */
  readonly calculated: Tree[];
}

/** These take only the place of their first argument, which may even be their own cell. */
const BY_PLACE = ["OFFSET", "ROW", "COLUMN", "ROWS", "COLUMNS"];

function orNothing<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (fault) {
    if (!(fault instanceof ModelFault)) throw fault;
    return undefined;
  }
}

export function reachesOf(text: string, cell: Area, references: References): Reaches {
  const found: Reaches = { tree: orNothing(() => treeOf(text)), areas: [], calculated: [] };
  function visit(node: unknown): void {
    if (typeof node !== "object" || node === null) return;
    const tree = node as Tree;
    // Another workbook, or a name that is not there, holds no variable of this model.
    if (tree.type === "ReferenceIdentifier")
      return orNothing(() => references.follow(tree, cell, (area) => void found.areas.push(area), visit));
    const name = tree.type === "CallExpression" ? nameOf(tree) : "";
    if (name === "OFFSET" || name === "INDIRECT" || (tree.type === "BinaryExpression" && tree.operator === ":"))
      found.calculated.push(tree);
    const isByPlace =
      tree.type === "CallExpression" && BY_PLACE.includes(name) && tree.arguments[0]?.type === "ReferenceIdentifier";
    (isByPlace ? tree.arguments.slice(1) : Object.values(node)).forEach(visit);
  }
  visit(
    found.tree ??
      tokenize(text)
        .filter(isReference)
        .map(({ type, value }) => ({
          type: "ReferenceIdentifier",
          value,
          kind: type === "structured" ? "table" : "range",
        })),
  );
  return found;
}
