import type { Area } from "../cells/area.ts";

export type Cause =
  | "notLinear"
  | "unknownFunction"
  | "unreadable"
  | "errorValue"
  | "circular"
  | "otherWorkbook"
  | "deletedRange"
  | "allDifferent"
  | "unevenSides"
  | "notVariables"
  | "tooManyFormulas"
  | "tooManyVariables"
  | "unbounded";

/** Why a stored model cannot be solved. It is worded where the language is known. */
export class ModelFault extends Error {
  /** The innermost cell whose formula failed. */
  area?: Area;

  constructor(
    readonly kind: Cause,
    /** A function's name, an error value, or the like. */
    readonly detail = "",
    area?: Area,
  ) {
    super(kind);
    this.area = area;
  }
}
