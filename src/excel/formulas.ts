import { parseAddress } from "../cells/area.ts";
import type { CellValue } from "../cells/grid.ts";
import { UserError } from "../cells/user-error.ts";
import { evaluate, type Argument, type FormulaHost } from "../functions/evaluate.ts";
import { ARGUMENTS, FORMULA_NAMES, type FormulaName } from "../functions/metadata.ts";
import { messagesFor } from "../messages/index.ts";
import type { Spill } from "../report/spills.ts";

/** A cell may also arrive as an error object or a data type, such as a formatted number or a stock. */
function toCellValue(value: unknown): CellValue {
  if (typeof value !== "object" || value === null) return value as CellValue;
  const { type, code, basicValue, text } = value as {
    type?: string;
    code?: string;
    basicValue?: CellValue;
    text?: string;
  };
  if (code ?? type === "Error") return { error: code ?? (typeof basicValue === "string" ? basicValue : "#VALUE!") };
  return text ?? basicValue ?? { error: "#VALUE!" };
}

function toArgument(value: unknown, address: string | undefined): Argument | undefined {
  if (value === null || value === undefined) return undefined;
  const rows = Array.isArray(value) ? (value as unknown[][]) : [[value]];
  // No sheet's name has a bracket, so this one is in another workbook, where the add-in cannot look.
  const area = address && !address.includes("]") ? parseAddress(address, "") : undefined;
  return { rows: rows.map((row) => row.map(toCellValue)), area: area?.sheet ? area : undefined };
}

async function call(name: FormulaName, values: unknown[], starting: Promise<FormulaHost>): Promise<Spill> {
  const invocation = values.pop() as CustomFunctions.CancelableInvocation;
  const cancel = new AbortController();
  invocation.onCanceled = () => cancel.abort();
  const host = await starting;
  try {
    return await evaluate(
      name,
      ARGUMENTS.map((_, k) => toArgument(values[k], invocation.parameterAddresses?.[k])),
      host,
      cancel.signal,
    );
  } catch (error) {
    // Only these two errors can carry a message.
    const { notAvailable, invalidValue } = CustomFunctions.ErrorCode;
    const text =
      error instanceof UserError ? error.message : messagesFor(host.locale).workbook.unexpected(String(error));
    // eslint-disable-next-line @typescript-eslint/only-throw-error -- its typings do not say that it is an Error
    throw new CustomFunctions.Error(
      error instanceof UserError && error.complaint.infeasible ? notAvailable : invalidValue,
      text,
    );
  }
}

/** Excel may call a formula before the add-in is ready, so they are registered at once and wait for their host. */
export function registerFormulas(starting: Promise<FormulaHost>): void {
  for (const name of FORMULA_NAMES)
    CustomFunctions.associate(name, (...values: unknown[]) => call(name, values, starting));
}
