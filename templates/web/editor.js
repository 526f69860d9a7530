// Draws all the fields of the open work, and leads to the one that a problem names.
import { areNamedByRows, caseColumn, caseTools, markCaseChoice } from "./cases.js";
import { markControls } from "./controls.js";
import { byId, figure, inlines, isolated, keepingFocus, make } from "./dom.js";
import { CASES, cellPath, splitCellName, TRANSLATIONS } from "./draft.js";
import { resetView, view } from "./editor_view.js";
import { form, quantityOf } from "./form.js";
import { inputGroups } from "./inputs.js";
import { tickMethods } from "./methods.js";
import { keyOf, partChooser, showPart } from "./parts.js";
import { turnTo } from "./rows.js";
import { say, setup } from "./server.js";
import { tableEditor } from "./tables.js";
import { titleFields } from "./title_block.js";
import { draft, showCase, work } from "./work.js";

const [CELL_WIDTH, BUTTON_WIDTH] = [78, 44];
let marks = { needed: [], errors: [], case_count: 1, case_names: [] };

export function resetEditor() {
  resetView(drawEditor);
  marks = { needed: [], errors: [], case_count: 1, case_names: [] };
  for (const id of ["fields", "tables", "own-tables", "cases", "title-fields"]) byId(id).replaceChildren();
  for (const details of byId("inputs").querySelectorAll("details")) details.open = false;
}

export function drawEditor() {
  keepingFocus(() => {
    const tables = form.tables.filter(({ name }) => name !== CASES || mayHaveCaseRows());
    const usual = tables.filter((table) => !isFolded(table));
    const lead = usual.length ? [make("p", { className: "quiet" }, say("paste_lead"))] : [];
    byId("title-fields").replaceChildren(...titleFields());
    byId("cases").replaceChildren(...caseTools(marks));
    byId("tables").replaceChildren(...lead, ...usualTables(usual));
    byId("fields").replaceChildren(...inputGroups(caseColumn()));
    byId("own-tables").replaceChildren(...tables.filter(isFolded).map(tableEditor));
    byId("sketches").replaceChildren(...form.sketches.map(figure));
    byId("signs").hidden = !form.sketches.length;
    markEditor();
  });
}

// The tables that are split into parts stand together, under the table of parts and their list.
function usualTables(tables) {
  if (!form.parts) return tables.map(tableEditor);
  const ofParts = tables.filter(({ name }) => name === form.parts.table);
  const split = tables.filter(({ name }) => keyOf(name));
  const others = tables.filter((table) => !ofParts.includes(table) && !split.includes(table));
  const chosen = make("div", { id: "part" }, partChooser(), ...split.map(tableEditor));
  return [...ofParts.map(tableEditor), chosen, ...others.map(tableEditor)];
}

new ResizeObserver(([{ contentRect }]) => {
  const cells = Math.max(Math.floor((contentRect.width - BUTTON_WIDTH) / CELL_WIDTH), 2);
  if (!contentRect.width || cells === view.cellsInLine) return;
  view.cellsInLine = cells;
  if (byId("cases").hasChildNodes() && !byId("editor").inert) requestAnimationFrame(drawEditor);
}).observe(byId("inputs"));

// A table that is neither required nor begun stands apart from the others.
function isFolded({ name, columns, is_optional: isOptional }) {
  const isRequired = !isOptional && columns.some((each) => form.quantities[each].required);
  return name === TRANSLATIONS || !(isRequired || draft().tables[name]?.rows.length > 0);
}

// A workbook has its cases as columns or as rows, never both.
const mayHaveCaseRows = () => draft().cases.length < 2 && !work.maxCases;

export function markEditor() {
  const { title, methods } = draft();
  const chosen = setup.methods.filter(({ id }) => methods.includes(id));
  tickMethods(byId("workbook-methods"), methods);
  byId("chosen").replaceChildren(...inlines(chosen.flatMap((each) => ["; ", ...each.title]).slice(1)));
  byId("title-summary").textContent = [title.document_number, title.title].filter(Boolean).map(isolated).join(" · ");
  markCaseChoice();
  markControls(marks);
}

// Marks what an answer finds needed or wrong. A field that was out of sight appears.
export function setMarks({ needed = [], errors = [], case_count = marks.case_count, case_names = marks.case_names }) {
  const shown = () => [view.shown.size, view.shownCells.size, work.maxCases && marks.case_count, areNamedByRows() && marks.case_names];
  const before = `${shown()}`;
  marks = { needed, errors, case_count, case_names };
  for (const path of [...needed, ...errors.flatMap(({ fields }) => fields)]) {
    if (!controlAt(path)) reveal(path);
  }
  if (needed.includes("methods")) byId("choice").open = true;
  if (before === `${shown()}` || byId("editor").inert) keepingFocus(markEditor);
  else drawEditor();
}

const controlAt = (path) => document.getElementsByName(path)[0];

export function inPageOrder(paths) {
  const names = [...byId("inputs").querySelectorAll("[name]")].map(({ name }) => `${name}/`);
  // What is out of sight, as in another part, comes last.
  const place = (path) => (names.findIndex((name) => name.startsWith(`${path}/`)) + 1 || names.length + 1);
  return paths.toSorted((one, other) => place(one) - place(other) || one.localeCompare(other, "en", { numeric: true }));
}

function reveal(path) {
  const [area, name, part] = path.split("/");
  const [column, index] = area === "inputs" ? splitCellName(name) : [];
  if (area === "tables" && part === "rows") view.shownCells.add(path);
  else if (index === null || (area === "inputs" && !/values\/[1-9]/.test(path))) view.shown.add(name);
  else if (area === "inputs") view.shownCells.add(cellPath(quantityOf(name).table, index, column));
}

export function goToField(path) {
  const [area, name, part, key] = path.split("/");
  reveal(path);
  if ((area === "tables" || part === "unit") && draft().cases.length > 1) showCase(0);
  if (part === "remarks") view.unfolded.add(name);
  if (part === "rows" && keyOf(name)) showPart(draft().tables[name].rows[key].cells[keyOf(name)]);
  if (part === "rows") turnTo(name, +key);
  if (part === "values" && draft().cases.length > 1) showCase(+key);
  if (area === "cases") showCase(+name);
  drawEditor();
  const methods = area === "methods" && byId("workbook-methods").querySelector("input");
  const control = methods || controlAt(path) || document.querySelector(`#inputs [name^="${path}/"]`);
  const folded = control?.closest("details");
  if (folded) folded.open = true;
  control?.scrollIntoView({ block: "center", inline: "center" });
  control?.focus({ preventScroll: true });
}
