// A stand-in for desktop Excel behind `window.external`, the interface that Microsoft's unmodified Office.js talks to.
// The requests are the real client's. The answers follow Microsoft's documentation, and were not compared with Excel.
import { runBatch } from "./batch.js";
import { Calculation } from "./calculation.js";
import { DIALOG_EVENT, Dialogs } from "./dialogs.js";
import { workbook } from "./objects.js";
import { boxOf, ROWS, Sheet } from "./sheet.js";

const PAYLOAD_LIMIT = 5_000_000;
const [SELECTION_EVENT, PARENT_MESSAGE_EVENT, RICH_EVENT, BATCH] = [2, 12, 33, 93];
const [SHEET_CHANGED, SHEET_CALCULATED, SHEET_FORMATTED] = [10, 16, 18].map((type) => [65536, type, "Workbook"]);
const VISIBILITY_CHANGED = [65536, 65539, ""];
const WAITS_FOR_EDIT = 64;

/** The client expects the arrays of COM. */
const comArray = (items) => ({ toArray: () => items, dimensions: () => 1 });
const bytesOf = (text) => new TextEncoder().encode(text).length;
const failure = (code) => ({ Error: { Code: code, Message: code, HttpStatusCode: 400 } });

export class Host {
  sheets = [];
  settings = {};
  /** By name, each as { sheet, box, comment, visible }. */
  definedNames = {};
  /** A number format that this Excel does not take. */
  refusedFormat;
  /** How long its events take to arrive. */
  eventDelay = 0;
  hasNoSelectionEvent = false;
  /** The add-in's batches get no answer. */
  isStuck = false;
  isProtected = false;
  /** Another workbook has the focus. */
  isInBackground = false;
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
  dialogs = new Dialogs(comArray);
  /** The page is a dialog's, and has no workbook. */
  isDialog = false;
  #handlers = new Map();
  #references = Object.assign(new Map(), { count: 0 });

  constructor({
    sheets = { Sheet1: [] },
    selection = "A1",
    apiLevel,
    dialogLevel = "1.2",
    language = "en-US",
    metadata,
    theme,
    settings = {},
    names = {},
    isManual = false,
    isPaneOpen = true,
  }) {
    Object.assign(this, {
      apiLevel,
      dialogLevel,
      language,
      theme,
      settings,
      isManual,
      isPaneOpen,
      decimal: language.startsWith("de") ? "," : ".",
    });
    for (const [name, rows] of Object.entries(sheets)) this.addSheet(name).fill(rows);
    for (const [name, one] of Object.entries(names)) this.definedNames[name] = { ...one, sheet: this.sheet(one.sheet) };
    this.selection = { sheet: this.sheets[0], boxes: [boxOf(selection)] };
    this.calculation = new Calculation(this, metadata, (type, message) =>
      this.#fire(RICH_EVENT, [[1, type, "", JSON.stringify(message), "", false]]),
    );
  }

  addSheet(name) {
    this.sheets.push(
      Object.assign(new Sheet(name, `{sheet ${this.sheets.length} ${this.syncs}}`), { isManual: this.isManual }),
    );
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
    if (!this.hasNoSelectionEvent) setTimeout(() => this.#fire(SELECTION_EVENT, []));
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

  /** As the user. */
  setFormat(address, value, name = this.sheets[0].name) {
    this.sheet(name).settings.push({ box: boxOf(address), path: "NumberFormat", value });
    this.#announce(this.sheet(name), SHEET_FORMATTED);
  }

  /** As the user. Names and tables move with their cells. */
  insertRows(at, count, name = this.sheets[0].name) {
    const sheet = this.sheet(name);
    sheet.cells.splice(at, 0, ...Array.from({ length: count }, () => []));
    for (const one of [...Object.values(this.definedNames).filter((named) => named.sheet === sheet), ...sheet.tables]) {
      const { top, rows } = one.box;
      one.box = {
        ...one.box,
        top: top + (at <= top ? count : 0),
        rows: rows + (at > top && at < top + rows && rows < ROWS ? count : 0),
      };
    }
    this.#announce(sheet);
  }

  /** A formula gets a new result, which to Excel is no change. */
  recalculated(address, value, name = this.sheets[0].name) {
    this.sheet(name).fill([[value]], boxOf(address).top, boxOf(address).left);
    this.#announce(this.sheet(name), SHEET_CALCULATED);
  }

  /** The page lives on while its pane is closed. */
  showPane(isOpen) {
    const message = JSON.stringify({ visibility: isOpen ? "Visible" : "Hidden" });
    this.#fire(RICH_EVENT, [[...VISIBILITY_CHANGED, message, "", false]]);
  }

  /** In a dialog. The message is lost if the page has no handler yet. */
  fromParent(message) {
    this.#fire(PARENT_MESSAGE_EVENT, [1, message, ""]);
  }

  /** What it takes to open the workbook again. */
  saved() {
    const names = Object.entries(this.definedNames).map(([name, one]) => [name, { ...one, sheet: one.sheet.name }]);
    const sheets = this.sheets.map(({ name, cells }) => [name, Array.from(cells, (row) => Array.from(row ?? []))]);
    return { sheets: Object.fromEntries(sheets), settings: this.settings, names: Object.fromEntries(names) };
  }

  startEditing() {
    this.#held = [];
  }

  stopEditing() {
    const held = this.#held;
    this.#held = undefined;
    for (const resume of held) resume();
  }

  #announce(sheet, event = SHEET_CHANGED) {
    const message = JSON.stringify({
      address: "A1",
      worksheetId: sheet.id,
      changeType: "RangeEdited",
      source: "Local",
    });
    setTimeout(() => this.#fire(RICH_EVENT, [[...event, message, "", false]]), this.eventDelay);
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
      "Microsoft.AppRuntime.AppRuntimeService": {},
      "Microsoft.ExcelServices.CustomFunctions": this.calculation.service,
    };
    const response = JSON.stringify(
      runBatch(request, { root: workbook(this), services, references: this.#references, failAt }),
    );
    for (const sheet of this.sheets) sheet.isSuspended = false;
    for (const sheet of this.edited) this.#announce(sheet);
    this.edited.clear();
    if (bytesOf(response) > PAYLOAD_LIMIT) return JSON.stringify(failure("ResponsePayloadSizeLimitExceeded"));
    this.largestPayload = Math.max(this.largestPayload, body.length, response.length);
    return response;
  }

  #execute(kind, parameters, done) {
    if (kind !== BATCH || this.isDialog) return done(comArray([5001]));
    const [, , , , body, , flags] = parameters[0];
    const reply = (json) => done(comArray([0, comArray([200, comArray([]), json])]));
    const isClientsOwn = /"Microsoft\.(ExcelServices|InternalService|AppRuntime)\./.test(body);
    const waits = (flags & WAITS_FOR_EDIT) !== 0;
    if (this.isStuck && !isClientsOwn) return;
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
      GetInitialDisplayMode: this.isPaneOpen ? 2 : 1,
      GetSettings: { Read() {}, Write() {} },
      GetSupportedMatrix: JSON.stringify({
        ExcelApi: this.apiLevel,
        CustomFunctions: "1.7",
        DelayForCellEdit: "1.1",
        DialogApi: this.dialogLevel,
      }),
      GetOfficeThemeInfo: JSON.stringify(this.theme ?? {}),
    };
    return {
      GetHostInfo: () =>
        `Excel$Win32$16.01$${this.language}$$${this.isDialog ? "isDialog" : ""}$disableLogging$${this.isDialog ? 0 : 3}`,
      GetLoggingAllowed: () => false,
      GetContext: () => Object.fromEntries(Object.entries(answers).map(([name, value]) => [name, () => value])),
      Execute: (kind, parameters, done) => void setTimeout(() => this.#execute(kind, parameters, done)),
      RegisterEvent: (event, target, handler, done) =>
        event === DIALOG_EVENT
          ? done(this.dialogs.open(JSON.parse(target), handler))
          : done(0, this.#handlers.set(event, handler)),
      UnregisterEvent: (event, _, done) =>
        done(0, event === DIALOG_EVENT ? this.dialogs.close() : this.#handlers.delete(event)),
      MessageChild: (message) => this.dialogs.toChild(message),
      MessageParent: (message) => this.onMessageParent(message),
    };
  }
}
