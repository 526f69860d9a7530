// The answer to an edit: the verdict with the checks and drawings, or what stands in their way.
import { putTyped } from "./controls.js";
import { button, byId, figure, inlines, looks, make, problemList, verdictLine } from "./dom.js";
import { cellPath } from "./draft.js";
import { goToField, inPageOrder } from "./editor.js";
import { describe, describeRow, form, labelOf, rowName, titleOf } from "./form.js";
import { addOwnRow, keyOf, showPart, shownRows } from "./parts.js";
import { say } from "./server.js";
import { openSolver } from "./solve.js";
import { utilisationBar } from "./summary.js";
import { draft, edit } from "./work.js";

const MAX_LISTED = 60;

function link(path, text = describe(path)) {
  function onclick() {
    byId("dialog").close();
    goToField(path);
  }
  return button(text, onclick, { className: "link" });
}
looks.field = ({ path }) => link(path);

// What is shown fades until the answer for the values now in the fields has come.
export function showPending() {
  if (!byId("verdict").hasChildNodes()) show(verdictLine("unchecked", say("calculating")));
  byId("verdict").ariaBusy = byId("outcome").ariaBusy = "true";
}

function show(verdict, ...content) {
  byId("verdict").replaceChildren(verdict);
  byId("outcome").replaceChildren(...content.filter(Boolean));
  byId("verdict").ariaBusy = byId("outcome").ariaBusy = null;
}

export function showResults(answer) {
  const { checks, pictures, case_count: count, failed_cases: failed } = answer;
  const severity = ({ share, holds }) => share ?? (holds ? 0 : Number.MAX_VALUE);
  const worst = checks.toSorted((one, other) => severity(other) - severity(one))[0];
  const words = [];
  if (count > 1) words.push(say("failed_cases", { failed, count }));
  else if (worst) words.push(say("highest"), ...inlines(worst.utilisation, true), ". ", ...checkName(worst), ".");
  if (answer.not_given.length) {
    const links = neededLines(answer.not_given).flatMap((line) => ["; ", ...line]).slice(1);
    words.push(make("span", { className: "not-given" }, say("not_given"), ...links));
  }
  const [toScale, figures] = [true, false].map((rows) => pictures.filter((each) => each.rows === rows));
  show(
    verdictLine(answer.verdict, answer.verdict_text, ...words),
    ...toScale.map((picture) => clickable(picture)),
    toScale.length > 0 && make("p", { className: "quiet" }, form.parts && `${say("parts_lead")} `, say("drawing_lead"), " ", toScale.some(({ additions }) => additions.length) && say("adding_lead")),
    checks.length > 0 && checkTable(answer),
    make("p", { className: "quiet" }, say("numbers_lead")),
    ...figures.map((picture) => clickable(picture)),
  );
}

const checkName = ({ label, row }) => [...inlines(label), row && ` (${row})`];

function checkTable({ checks, case_count: count, case_name: name }) {
  function row(check) {
    const { value, operator, limit, utilisation, holds, share } = check;
    const state = holds ? "pass" : "fail";
    const solve = button(say("make_it_hold"), () => openSolver(check.name), { className: "solve" });
    return make(
      "tr",
      { "data-check": check.name },
      make("td", {}, ...checkName(check), !holds && solve),
      make("td", { className: "right" }, make("span", {}, ...inlines(value, true)), " ",
        make("span", {}, `${holds ? operator : { "≤": ">", "≥": "<" }[operator]} `, ...inlines(limit, true))),
      make("td", { className: "right" },
        make("span", {}, ...inlines(utilisation, true), utilisationBar(share ?? (holds ? 0 : 2), !holds))),
      make("td", { className: state }, say(holds ? "holds" : "fails")),
    );
  }
  const heading = (key, className = "") => make("th", { scope: "col", className }, say(key));
  const headings = [heading("check"), heading("condition", "right"), heading("utilisation", "right")];
  return make(
    "table",
    { id: "checks" },
    make("caption", {}, count > 1 ? say("checks_of_case", { name }) : say("checks")),
    make("thead", {}, make("tr", {}, ...headings, make("td"))),
    make("tbody", {}, ...checks.map(row)),
  );
}

// Each row's shapes lead to its calculation, or to the part that it stands for or belongs to. Of a
// row's several groups, the last takes the focus.
function clickable(picture) {
  const [element, lastGroups] = [withAdditions(picture), new Map()];
  for (const group of element.querySelectorAll("g[data-table]:not(.adding)")) {
    const { table, row } = group.dataset;
    const part = picture.parts?.[table]?.[row];
    if (part) press(group, () => (showPart(part), byId("part").scrollIntoView()));
    else if (picture.ref) group.dataset.ref = `${picture.ref}/rows/${table}/${row}`;
    if (part || picture.ref) lastGroups.set(`${table}/${row}`, group);
  }
  for (const group of lastGroups.values()) {
    const { table, row } = group.dataset;
    const name = picture.names[table]?.[row] ?? rowName(table, row);
    Object.assign(group, { tabIndex: 0, role: "button", ariaLabel: `${titleOf(table)}: ${name}` });
  }
  return element;
}

// While a drawing fades, it is not that of the values in the fields.
function press(group, act) {
  group.classList.add("pressed");
  group.onclick = () => group.closest("[aria-busy]") || act();
  group.onkeydown = ({ key }) => ["Enter", " "].includes(key) && group.onclick();
}

// A mark in the drawing adds a row, such as a section at a step.
function withAdditions(picture) {
  const element = figure(picture);
  for (const group of element.querySelectorAll('g[data-table="@add"]')) {
    const { table, cells } = picture.additions[group.dataset.row];
    const label = say("add_here", { table: titleOf(table), position: Object.values(cells)[0] });
    Object.assign(group, { tabIndex: 0, role: "button", ariaLabel: label });
    group.classList.add("adding");
    group.prepend(Object.assign(document.createElementNS(group.namespaceURI, "title"), { textContent: label }));
    press(group, () => addFilledRow(table, cells));
  }
  return element;
}

function addFilledRow(table, cells) {
  const isEmpty = ({ name, cells: own }) => !name && !Object.entries(own).some(([column, text]) => text && column !== keyOf(table));
  let index = shownRows(table).find((each) => isEmpty(draft().tables[table].rows[each]));
  edit((changed) => {
    index ??= addOwnRow(changed, table);
    for (const [column, text] of Object.entries(cells)) putTyped(changed, cellPath(table, index, column), text);
  });
  goToField(cellPath(table, index, Object.keys(cells).at(-1)));
}

// The cells of one row share a line.
function neededLines(paths) {
  const lines = new Map();
  for (const path of inPageOrder(paths)) {
    const [, table, index, column] = /^tables\/([^/]+)\/rows\/(\d+)\/cells\/(.+)/.exec(path) ?? [];
    const key = column ? `${table}/${index}` : path;
    if (!column) lines.set(key, [link(path)]);
    else lines.set(key, [...(lines.get(key) ?? []), lines.has(key) ? "; " : `${describeRow(table, index)}: `, link(path, labelOf(column))]);
  }
  return [...lines.values()];
}

export function showIncomplete({ needed, errors, pictures = [] }) {
  function error({ place, content, fields }) {
    const where = fields.length ? link(fields[0]) : place && make("strong", {}, place);
    return make("li", {}, where, " ", ...inlines(content));
  }
  const count = say("needed_count", { count: needed.length });
  const verdict = errors.length
    ? verdictLine("refused", say("not_calculated"), say("problems", { count: errors.length }))
    : verdictLine("needed", say("still_needed"), count);
  const items = neededLines(needed).slice(0, MAX_LISTED).map((line) => make("li", {}, ...line));
  show(
    verdict,
    ...pictures.map(clickable),
    pictures.some(({ additions }) => additions.length) && make("p", { className: "quiet" }, say("adding_lead")),
    errors.length > 0 && make("ul", { id: "errors", className: "problems" }, ...errors.map(error)),
    errors.length > 0 && needed.length > 0 && make("h3", {}, say("still_needed")),
    needed.length > 0 && make("p", { className: "quiet" }, say("needed_lead")),
    make("ul", { id: "needed" }, ...items),
  );
}

export function showLosses({ losses }, rewrite, undo) {
  const choices = [
    button(say("rewrite"), rewrite, { id: "rewrite", className: "main" }),
    button(say("keep_file"), undo, { id: "keep-file" }),
  ];
  show(
    verdictLine("refused", say("not_calculated"), say("needs_consent")),
    make("p", {}, say("rewrite_lead")),
    make("ul", { id: "losses" }, ...losses.map((text) => make("li", {}, text))),
    make("p", { className: "buttons" }, ...choices),
  );
}

// Offered where the results stand under the fields, as on a phone.
byId("to-results").onclick = () => byId("outcome").scrollIntoView();

export function showFailure({ problems }, retry) {
  show(verdictLine("refused", say("not_calculated")), problemList(problems), button(say("again"), retry));
}
