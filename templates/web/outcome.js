// The verdict and the rest of the report's summary, or the problems that stand in their place.
import { byId, inlines, make, problemList } from "./dom.js";
import { say } from "./server.js";

// What is shown fades until the answer for the values now in the fields has come.
export function showPending() {
  if (!byId("verdict").hasChildNodes()) showVerdict("unchecked", say("calculating"));
  byId("verdict").ariaBusy = byId("outcome").ariaBusy = "true";
}

export function showOutcome({ verdict, blocks }) {
  const sentence = blocks.find(({ role }) => role === "verdict");
  showVerdict(verdict, ...inlines(sentence.content));
  byId("outcome").replaceChildren(...blocks.filter((each) => each !== sentence).map(block));
}

export function showProblems({ problems, unanswered }, retry) {
  const place = (text) => make("button", { className: "cell" }, text);
  const count = unanswered ? "" : say("problems", { count: problems.length });
  showVerdict("refused", make("strong", {}, say("not_calculated")), count);
  byId("outcome").replaceChildren(problemList([...problems].sort(byCell), place));
  if (unanswered) byId("outcome").append(make("button", { onclick: retry }, say("again")));
}

// What has no place, such as "there are more", comes last.
function byCell(one, other) {
  return !one.place - !other.place || one.place.localeCompare(other.place, "en", { numeric: true });
}

function showVerdict(state, ...content) {
  byId("verdict").replaceChildren(make("p", { className: `verdict is-${state}` }, ...content));
  byId("verdict").ariaBusy = byId("outcome").ariaBusy = null;
}

function block(it) {
  if (it.kind === "paragraph") return make("p", { className: it.role }, ...inlines(it.content));
  if (it.kind === "table") return table(it);
  return make("ul", {}, ...it.items.map((item) => make("li", {}, ...inlines(item))));
}

function table({ caption, columns, rows }) {
  const heading = ({ heading, align }) =>
    make("th", { scope: "col", className: align }, ...inlines(heading));
  function cell(nodes, at) {
    const element = make("td", { className: columns[at].align }, make("span", {}, ...inlines(nodes)));
    // On a narrow screen the rows are stacked, and each cell says what it is.
    element.dataset.heading = heading(columns[at]).textContent;
    if (nodes[0]?.utilisation) element.firstChild.append(bar(Number(nodes[0].utilisation)));
    return element;
  }
  return make(
    "table",
    {},
    make("caption", {}, ...inlines(caption)),
    make("thead", {}, make("tr", {}, ...columns.map(heading))),
    make("tbody", {}, ...rows.map((cells) => make("tr", {}, ...cells.map(cell)))),
  );
}

function bar(utilisation) {
  const element = make("span", { className: utilisation > 1 ? "bar over" : "bar" });
  element.style.setProperty("--utilisation", utilisation);
  return element;
}
