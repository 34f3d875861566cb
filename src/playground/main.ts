import { playgroundMessagesFor } from "../messages/playground.ts";
import { filesMessagesFor } from "../messages/files.ts";
import type { IWorksheetData } from "@univerjs/presets";
import { UserError } from "../cells/user-error.ts";
import { baseName, checkFileSize, joinFiles, openFile } from "../files/open.ts";
import { languageOf, messagesFor } from "../messages/index.ts";
import { Planner } from "../planner/planner.ts";
import { startWorker } from "../planner/start-worker.ts";
import { exampleSheet } from "../report/examples.ts";
import { localStore } from "../taskpane/local-store.ts";
import { mountPane } from "../taskpane/mount.tsx";
import { complaintOf } from "../taskpane/services.ts";
import type { Workbook } from "../workbook/workbook.ts";
import { afterCalculation, watchCalculation } from "./calculation.ts";
import { fileToSheet } from "./file-to-sheet.ts";
import { univerFormulas } from "./formulas.ts";
import { reviveFormulas } from "./live-formulas.ts";
import { picturesOn } from "./pictures.ts";
import "./playground.css";
import { contentToSheet } from "./sheet-data.ts";
import { sheetToOutput } from "./sheet-to-output.ts";
import { startUniver, type Book } from "./univer.ts";
import { univerWorkbook, type Opened } from "./workbook.ts";

/** Univer keeps an object for each cell, so a browser tab holds fewer than the command does. */
const MAX_PLAYGROUND_CELLS = 5_000_000;

const tag = new URLSearchParams(location.search).get("lang") ?? navigator.language;
const locale = { language: languageOf(tag), numbers: tag };
const m = messagesFor(locale);
const element = (id: string): HTMLElement => document.getElementById(id) as HTMLElement;
const chooser = element("file") as HTMLInputElement;

function say(text = ""): void {
  element("status").textContent = text;
}

const spreadsheet = startUniver(
  element("sheet"),
  locale.language,
  univerFormulas({ planner: new Planner(startWorker), locale }, say),
);
const univer = spreadsheet.api;
const calculated = watchCalculation(univer);
const planner = new Planner(startWorker);
let current: { book: Book; workbook: Workbook; unmount: () => void } | undefined;

function showSheets(name: string, sheets: Partial<IWorksheetData>[]): Book {
  current?.unmount();
  if (current) univer.disposeUnit(current.book.getId());
  current = undefined;
  const byId = Object.fromEntries(sheets.map((sheet) => [sheet.id ?? "", sheet]));
  return univer.createWorkbook({ name, sheets: byId, sheetOrder: Object.keys(byId) });
}

function showPane(book: Book, opened: Opened = {}): void {
  const workbook = afterCalculation(univerWorkbook(univer, book, m, opened), calculated);
  current = {
    book,
    workbook,
    unmount: mountPane(element("pane"), { workbook, planner, locale, store: localStore(), site: "../" }),
  };
}

/** Several files become the sheets of one workbook. */
async function open(files: readonly File[]): Promise<void> {
  const words = filesMessagesFor(m);
  const opened = [];
  let cells = 0;
  for (const file of files) {
    const { name } = file;
    checkFileSize(name, file.size, m);
    opened.push({
      name,
      ...(await openFile(new Uint8Array(await file.arrayBuffer()), name, m, { withDetails: true })),
    });
    for (const sheet of opened[opened.length - 1].sheets) sheet.visit(() => cells++);
    if (cells > MAX_PLAYGROUND_CELLS) throw new UserError(words.tooManyCells(name, MAX_PLAYGROUND_CELLS));
  }
  const { sheets, warnings, setting, withModel } = joinFiles(opened);
  const stored = await withModel?.();
  // Plans that were made here exist nowhere else.
  if ((current?.book.getSheets().length ?? 0) > 1 && !confirm(playgroundMessagesFor(m).replace)) return;
  const book = showSheets(
    baseName(files[0].name),
    sheets.map((sheet, k) => fileToSheet(sheet, `sheet-${k}`)),
  );
  // An edit made meanwhile would pass for a wrong result, and the pane must not read cells that are on trial.
  document.body.inert = true;
  try {
    const fixed = await reviveFormulas(spreadsheet, book, sheets, {
      calculated,
      noResult: words.notCalculated,
    });
    say([...warnings, ...(fixed > 0 ? [playgroundMessagesFor(m).keptValues(fixed)] : [])].join(" "));
  } finally {
    document.body.inert = false;
    showPane(book, { sheets, setting, stored });
  }
}

async function download({ book, workbook }: NonNullable<typeof current>): Promise<void> {
  const { toXlsx } = await import("../files/write-xlsx.ts");
  // Even a workbook that cannot be calculated can be saved.
  await calculated().catch(() => undefined);
  const sheets = [];
  for (const sheet of book.getSheets())
    sheets.push({ ...sheetToOutput(sheet, spreadsheet.formulaModel()), pictures: await picturesOn(sheet) });
  const href = URL.createObjectURL(await toXlsx(sheets, await workbook.loadSetting()));
  Object.assign(document.createElement("a"), { href, download: `${book.getName()} ${m.plan.sheet}.xlsx` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

const reporting = (work: Promise<void> | undefined): void =>
  void work?.catch((error: unknown) => say(complaintOf(error, m).text));

for (const id of ["title", "open", "download", "hint"] as const) element(id).textContent = playgroundMessagesFor(m)[id];
document.title = playgroundMessagesFor(m).title;
element("open").addEventListener("click", () => chooser.click());
element("download").addEventListener("click", () => reporting(current && download(current)));
chooser.addEventListener("change", () => {
  reporting(chooser.files?.[0] && open([...chooser.files]));
  chooser.value = "";
});
const example = { ...contentToSheet(exampleSheet("plain", m)), id: "example", name: m.examples.sheet };
showPane(showSheets("MatrixMin", [example]));
// For the browser's console, and for tests: the sheet is a canvas, so its cells cannot be read from the page.
Object.assign(window, { univerAPI: univer });
