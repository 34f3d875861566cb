// A stand-in for desktop Excel behind `window.external`, the interface that Microsoft's unmodified Office.js talks to.
// The requests are the real client's. The answers follow Microsoft's documentation, and were not compared with Excel.
import { runBatch } from "./batch.js";
import { Calculation } from "./calculation.js";
import { workbook } from "./objects.js";
import { boxOf, Sheet } from "./sheet.js";

const PAYLOAD_LIMIT = 5_000_000;
const [SELECTION_EVENT, RICH_EVENT, BATCH] = [2, 33, 93];
const SHEET_CHANGED = [65536, 10, "Workbook"];
const WAITS_FOR_EDIT = 64;

/** The client expects the arrays of COM. */
const comArray = (items) => ({ toArray: () => items, dimensions: () => 1 });
const bytesOf = (text) => new TextEncoder().encode(text).length;
const failure = (code) => ({ Error: { Code: code, Message: code, HttpStatusCode: 400 } });

export class Host {
  sheets = [];
  settings = {};
  isProtected = false;
  /** While a cell is being edited, a batch fails unless it asked to wait. */
  #held;
  /** Batches so far, and the largest request or response that got through. */
  syncs = 0;
  largestPayload = 0;
  cellsRead = 0;
  cellsWritten = 0;
  /** Called with each batch's number. It may return { code, index } to fail the batch at that action. */
  onSync = () => undefined;
  edited = new Set();
  #handlers = new Map();
  #references = Object.assign(new Map(), { count: 0 });

  constructor({
    sheets = { Sheet1: [] },
    selection = "A1",
    apiLevel,
    language = "en-US",
    metadata,
    theme,
    settings = {},
  }) {
    Object.assign(this, { apiLevel, language, theme, settings, decimal: language.startsWith("de") ? "," : "." });
    for (const [name, rows] of Object.entries(sheets)) this.addSheet(name).fill(rows);
    this.selection = { sheet: this.sheets[0], boxes: [boxOf(selection)] };
    this.calculation = new Calculation(this, metadata, (type, message) =>
      this.#fire(RICH_EVENT, [[1, type, "", JSON.stringify(message), "", false]]),
    );
  }

  addSheet(name) {
    this.sheets.push(new Sheet(name, `{sheet ${this.sheets.length} ${this.syncs}}`));
    return this.sheets.at(-1);
  }

  sheet(name) {
    return this.sheets.find((sheet) => sheet.name === name);
  }

  names() {
    return this.sheets.map(({ name }) => name);
  }

  /** A sheet's calculated values, each row without its trailing blanks. */
  rows(name) {
    const { top, left, rows, columns } = this.sheet(name).used();
    const grid = this.sheet(name).grid({ top: 0, left: 0, rows: top + rows, columns: left + columns });
    return grid.map((row) => row.slice(0, row.findLastIndex((value) => value !== "") + 1));
  }

  moveSelection(sheet, boxes) {
    this.selection = { sheet, boxes };
    setTimeout(() => this.#fire(SELECTION_EVENT, []));
  }

  /** As the user: "A1:F6", several areas with commas, or "" for a chart. */
  select(address, name = this.selection.sheet.name) {
    this.moveSelection(this.sheet(name), address.split(",").filter(Boolean).map(boxOf));
  }

  /** As the user. */
  type(address, value, name = this.sheets[0].name) {
    this.sheet(name).fill([[value]], boxOf(address).top, boxOf(address).left);
    this.#announce(this.sheet(name));
    return this.calculation.recalculate();
  }

  startEditing() {
    this.#held = [];
  }

  stopEditing() {
    const held = this.#held;
    this.#held = undefined;
    for (const resume of held) resume();
  }

  #announce(sheet) {
    const message = JSON.stringify({
      address: "A1",
      worksheetId: sheet.id,
      changeType: "RangeEdited",
      source: "Local",
    });
    setTimeout(() => this.#fire(RICH_EVENT, [[...SHEET_CHANGED, message, "", false]]));
  }

  #fire(event, payload) {
    this.#handlers.get(event)?.(event, comArray(payload));
  }

  #answer(body) {
    const request = JSON.parse(body);
    const failAt = this.onSync(++this.syncs, request);
    if (bytesOf(body) > PAYLOAD_LIMIT) return JSON.stringify(failure("RequestPayloadSizeLimitExceeded"));
    const services = {
      "Microsoft.InternalService.AddinInternalService": { NotifyActionHandlerReady() {} },
      "Microsoft.ExcelServices.CustomFunctions": this.calculation.service,
    };
    const response = JSON.stringify(
      runBatch(request, { root: workbook(this), services, references: this.#references, failAt }),
    );
    for (const sheet of this.edited) this.#announce(sheet);
    this.edited.clear();
    if (bytesOf(response) > PAYLOAD_LIMIT) return JSON.stringify(failure("ResponsePayloadSizeLimitExceeded"));
    this.largestPayload = Math.max(this.largestPayload, body.length, response.length);
    return response;
  }

  #execute(kind, parameters, done) {
    if (kind !== BATCH) return done(comArray([5001]));
    const [, , , , body, , flags] = parameters[0];
    const reply = (json) => done(comArray([0, comArray([200, comArray([]), json])]));
    const isClientsOwn = /"Microsoft\.(ExcelServices|InternalService)\./.test(body);
    const waits = (flags & WAITS_FOR_EDIT) !== 0;
    if (!this.#held || isClientsOwn) return reply(this.#answer(body));
    return waits
      ? this.#held.push(() => reply(this.#answer(body)))
      : reply(JSON.stringify(failure("InvalidOperationInCellEditMode")));
  }

  /** What to put in `window.external` before office.js loads. */
  get external() {
    const answers = {
      GetAppType: 1,
      GetSolutionRef: "MatrixMin",
      GetAppVersionMajor: 16,
      GetAppVersionMinor: 1,
      GetAppUILocale: this.language,
      GetAppDataLocale: this.language,
      GetDocUrl: "",
      GetAppCapabilities: 1,
      GetActivationMode: 0,
      GetControlIntegrationLevel: 1,
      GetInitialDisplayMode: 2,
      GetSettings: { Read() {}, Write() {} },
      GetSupportedMatrix: JSON.stringify({ ExcelApi: this.apiLevel, CustomFunctions: "1.7", DelayForCellEdit: "1.1" }),
      GetOfficeThemeInfo: JSON.stringify(this.theme ?? {}),
    };
    return {
      GetHostInfo: () => `Excel$Win32$16.01$${this.language}$$$disableLogging$3`,
      GetLoggingAllowed: () => false,
      GetContext: () => Object.fromEntries(Object.entries(answers).map(([name, value]) => [name, () => value])),
      Execute: (kind, parameters, done) => void setTimeout(() => this.#execute(kind, parameters, done)),
      RegisterEvent: (event, _, handler, done) => done(0, this.#handlers.set(event, handler)),
      UnregisterEvent: (event, _, done) => done(0, this.#handlers.delete(event)),
    };
  }
}
