import type { IWorksheetData } from "@univerjs/presets";
import { cellCount } from "../cells/area.ts";
import { UserError } from "../cells/user-error.ts";
import { usedBox } from "../files/file-sheet.ts";
import { checkFileSize, openFile } from "../files/open.ts";
import { languageOf, messagesFor } from "../messages/index.ts";
import { Planner } from "../planner/planner.ts";
import { startWorker } from "../planner/start-worker.ts";
import { exampleSheet } from "../report/examples.ts";
import { localStore } from "../taskpane/local-store.ts";
import { mountPane } from "../taskpane/mount.tsx";
import { complaintOf } from "../taskpane/services.ts";
import { univerFormulas } from "./formulas.ts";
import "./playground.css";
import { contentToSheet, fileToSheet, sheetToOutput } from "./sheet-data.ts";
import { startUniver, type Book } from "./univer.ts";
import { univerWorkbook, usedAreaOf } from "./workbook.ts";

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

const univer = startUniver(
  element("sheet"),
  locale.language,
  univerFormulas({ planner: new Planner(startWorker), locale }, say),
);
const planner = new Planner(startWorker);
let current: { book: Book; unmount: () => void } | undefined;

function show(name: string, sheets: Partial<IWorksheetData>[]): void {
  current?.unmount();
  if (current) univer.disposeUnit(current.book.getId());
  const byId = Object.fromEntries(sheets.map((sheet) => [sheet.id ?? "", sheet]));
  const book = univer.createWorkbook({ name, sheets: byId, sheetOrder: Object.keys(byId) });
  const unmount = mountPane(element("pane"), {
    workbook: univerWorkbook(univer, book, m),
    planner,
    locale,
    store: localStore(),
  });
  current = { book, unmount };
}

async function open(file: File): Promise<void> {
  checkFileSize(file.name, file.size, m);
  const { sheets, warnings } = await openFile(new Uint8Array(await file.arrayBuffer()), file.name, m);
  const cells = sheets.map(usedBox).reduce((sum, used) => sum + (used ? cellCount(used) : 0), 0);
  if (cells > MAX_PLAYGROUND_CELLS) throw new UserError(m.files.tooManyCells(file.name, MAX_PLAYGROUND_CELLS));
  // Plans that were made here exist nowhere else.
  if ((current?.book.getSheets().length ?? 0) > 1 && !confirm(m.playground.replace)) return;
  show(
    file.name.replace(/\.\w+$/, ""),
    sheets.map((sheet, k) => fileToSheet(sheet, `sheet-${k}`)),
  );
  say(warnings.join(" "));
}

async function download(book: Book): Promise<void> {
  const { toXlsx } = await import("../files/write-xlsx.ts");
  const href = URL.createObjectURL(
    await toXlsx(book.getSheets().map((sheet) => sheetToOutput(sheet, usedAreaOf(sheet), m.table.dateMark))),
  );
  Object.assign(document.createElement("a"), { href, download: `${book.getName()} ${m.plan.sheet}.xlsx` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

const reporting = (work: Promise<void> | undefined): void =>
  void work?.catch((error: unknown) => say(complaintOf(error, m).text));

for (const id of ["title", "open", "download", "hint"] as const) element(id).textContent = m.playground[id];
document.title = m.playground.title;
element("open").addEventListener("click", () => chooser.click());
element("download").addEventListener("click", () => reporting(current && download(current.book)));
chooser.addEventListener("change", () => {
  reporting(chooser.files?.[0] && open(chooser.files[0]));
  chooser.value = "";
});
show("MatrixMin", [{ ...contentToSheet(exampleSheet("plain", m)), id: "example", name: m.examples.sheet }]);
// For the browser's console, and for tests: the sheet is a canvas, so its cells cannot be read from the page.
Object.assign(window, { univerAPI: univer });
