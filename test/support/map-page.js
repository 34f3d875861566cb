// Runs in the add-in's page, and shows a given map in place of the pane.
import { createElement } from "react";
import { createRoot } from "react-dom/client";
import { openMapDialog } from "../../src/excel/map-dialog.ts";
import { excelWorkbook } from "../../src/excel/workbook.ts";
import { messagesFor } from "../../src/messages/index.ts";
import { MapView } from "../../src/taskpane/map/MapView.tsx";
import { ServicesContext } from "../../src/taskpane/services.ts";
import { Themed } from "../../src/taskpane/Themed.tsx";

const pane = document.getElementById("pane");
const element = pane.cloneNode();
pane.replaceWith(element);
// Fluent names its styles by React's ids, and the pane has taken the usual ones.
const root = createRoot(element, { identifierPrefix: "map" });

window.hideMap = () => root.unmount();
window.showMap = (map, language) => {
  const m = messagesFor({ language });
  const services = { workbook: excelWorkbook(m), locale: { language }, site: "", openMap: openMapDialog, m };
  const view = createElement(MapView, { map, sheet: "Plan", content: { blocks: [], widths: [9] } });
  const panel = createElement("div", { role: "tabpanel" }, createElement("h1", { className: "hidden" }, "Plan"), view);
  root.render(createElement(Themed, {}, createElement(ServicesContext.Provider, { value: services }, panel)));
};
