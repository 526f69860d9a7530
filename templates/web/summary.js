// The rest of the report's first page. It follows the answer to an edit once the typing stops.
import { byId, inlines, make, problemList } from "./dom.js";
import { LatestCall } from "./server.js";
import { requestFor } from "./work.js";

const SETTLING_PAUSE = 500;
const summaries = new LatestCall();

export function fadeSummary() {
  summaries.cancel();
  byId("summary").ariaBusy = "true";
}

export function clearSummary() {
  byId("summary").replaceChildren();
}

export function loadSummary() {
  function show({ blocks, problems }) {
    byId("summary").replaceChildren(...(problems ? [problemList(problems)] : blocks.map(block)));
    byId("summary").ariaBusy = null;
  }
  summaries.call("draft/summary", requestFor(), show, SETTLING_PAUSE);
}

function block(it) {
  if (it.kind === "paragraph") return make("p", { className: it.role }, ...inlines(it.content, true));
  if (it.kind === "table") return make("div", { className: "wide" }, table(it));
  return make("ul", {}, ...it.items.map((item) => make("li", {}, ...inlines(item, true))));
}

function table({ caption, columns, rows }) {
  const heading = ({ heading, align }) => make("th", { scope: "col", className: align }, ...inlines(heading));
  function row(cells) {
    if (cells.length < columns.length) {
      return make("tr", {}, make("th", { colSpan: columns.length }, ...inlines(cells[0])));
    }
    const cell = (nodes, at) => make("td", { className: columns[at].align }, make("span", {}, ...inlines(nodes, true)));
    return make("tr", {}, ...cells.map(cell));
  }
  return make(
    "table",
    {},
    make("caption", {}, ...inlines(caption)),
    make("thead", {}, make("tr", {}, ...columns.map(heading))),
    make("tbody", {}, ...rows.map(row)),
  );
}

export function utilisationBar(utilisation, isOver) {
  const element = make("span", { className: isOver ? "bar over" : "bar" });
  element.style.setProperty("--utilisation", utilisation);
  return element;
}
