import {
  ArrayValueObject,
  AsyncObject,
  BaseFunction,
  ErrorType,
  ErrorValueObject,
  FunctionType,
  NumberValueObject,
  StringValueObject,
  type BaseReferenceObject,
  type BaseValueObject,
  type IFunctionInfo,
} from "@univerjs/preset-sheets-core";
import { box } from "../cells/area.ts";
import type { CellValue } from "../cells/grid.ts";
import { UserError } from "../cells/user-error.ts";
import { evaluate, type Argument, type FormulaHost } from "../functions/evaluate.ts";
import { ARGUMENTS, FORMULA_NAMES, type FormulaName } from "../functions/metadata.ts";
import { messagesFor } from "../messages/index.ts";
import type { Spill } from "../report/spills.ts";

type Variant = BaseValueObject | BaseReferenceObject;

function toCellValue(cell: BaseValueObject | null | undefined | void): CellValue {
  if (!cell || cell.isNull()) return null;
  return cell.isError() ? { error: String(cell.getValue()) } : cell.getValue();
}

function toArgument(variant: Variant): Argument {
  const reference = variant.isReferenceObject() ? (variant as BaseReferenceObject) : undefined;
  const value = reference?.toArrayValueObject(false) ?? (variant as BaseValueObject);
  const rows = (value.isArray() ? value.getArrayValue() : [[value]]).map((row) => Array.from(row, toCellValue));
  const { startRow = 0, startColumn = 0 } = reference?.getRangePosition() ?? {};
  return {
    rows,
    area: reference && { sheet: reference.getSheetId(), ...box(startRow, startColumn, rows.length, rows[0]?.length) },
  };
}

function toArray(spill: Spill): BaseValueObject {
  const calculateValueList = spill.map((row) =>
    row.map((cell) => (typeof cell === "number" ? NumberValueObject.create(cell) : StringValueObject.create(cell))),
  );
  if (spill.length === 1 && spill[0].length === 1) return calculateValueList[0][0];
  return ArrayValueObject.create({
    calculateValueList,
    rowCount: spill.length,
    columnCount: spill[0].length,
    unitId: "",
    sheetId: "",
    row: -1,
    column: -1,
  });
}

/**
 * The formulas, as Univer's own kind of function: its simpler custom functions get blank cells as 0, and no addresses.
 * Univer's errors carry no message, so `onCause` is given each cause, and nothing after a success.
 */
export function univerFormulas(
  host: FormulaHost,
  onCause: (cause?: string) => void,
): { function: [new (name: string) => BaseFunction, string][]; description: IFunctionInfo[] } {
  const m = messagesFor(host.locale);
  async function calculate(name: FormulaName, variants: Variant[]): Promise<BaseValueObject> {
    // A function that throws would stop all calculation.
    try {
      const spill = await evaluate(name, variants.map(toArgument), host, new AbortController().signal);
      onCause();
      return toArray(spill);
    } catch (error) {
      onCause(`${name}: ${error instanceof UserError ? error.message : m.workbook.unexpected(String(error))}`);
      return ErrorValueObject.create(
        error instanceof UserError && error.complaint.infeasible ? ErrorType.NA : ErrorType.VALUE,
      );
    }
  }

  class Formula extends BaseFunction {
    override minParams = 1;
    override maxParams = ARGUMENTS.length;
    override needsReferenceObject = true;
    override isAsync = (): boolean => true;
    override calculate(...variants: BaseValueObject[]): AsyncObject {
      return new AsyncObject(calculate(this.name as FormulaName, variants));
    }
  }

  const functionParameter = ARGUMENTS.map((name) => ({
    name,
    detail: m.formulas[name],
    example: "",
    require: Number(name === "range"),
    repeat: 0,
  }));
  return {
    function: FORMULA_NAMES.map((name) => [Formula, name]),
    description: FORMULA_NAMES.map((functionName) => {
      const description = m.formulas[functionName];
      return { functionName, functionType: FunctionType.User, description, abstract: description, functionParameter };
    }),
  };
}
