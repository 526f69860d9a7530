// Keeps the view of the open work in step with its draft: asks the server after each change.
import { announce, byId, isolated, keepingFocus, plainText } from "./dom.js";
import { addRow, at, setText } from "./draft.js";
import { drawEditor, markEditor, resetEditor, setMarks } from "./editor.js";
import { choiceOf, defaultUnit, form, quantityOf } from "./form.js";
import { download } from "./jobs.js";
import { tickedMethods } from "./methods.js";
import { showFailure, showIncomplete, showLosses, showPending, showResults } from "./outcome.js";
import { addPart, chosenPart, keyOf } from "./parts.js";
import { offerReport, showReportTools, withdrawReport } from "./report.js";
import { call, LatestCall, say, setup } from "./server.js";
import { clearSummary, fadeSummary, loadSummary } from "./summary.js";
import "./trace.js";
import { amend, canRedo, canUndo, draft, edit, onChange, onEdit, requestFor, step, work } from "./work.js";

const TYPING_PAUSE = 150;
const [checks, forms] = [new LatestCall(), new LatestCall()];
let formKey = null; // what the form that is shown was made for

const keyOfForm = () => `${work.id} ${setup.language} ${draft().methods}`;

// The form depends on the methods, and describes each quantity that the draft names.
function isFormCurrent() {
  const columns = Object.values(draft().tables).flatMap(({ units }) => Object.keys(units));
  const isKnown = [...Object.keys(draft().inputs), ...columns].every(quantityOf);
  return isKnown && formKey === keyOfForm();
}

export function showCalculation(kind = "changed") {
  if (!work) return;
  if (kind === "opened") {
    resetEditor();
    offerReport(false);
    clearSummary();
    byId("verdict").replaceChildren();
    byId("workbook-link").hidden = false;
  }
  byId("file-name").textContent = isolated(draft().title.title || draft().name);
  byId("undo").disabled = !canUndo();
  byId("redo").disabled = !canRedo();
  checks.cancel();
  showPending();
  fadeSummary();
  withdrawReport();
  if (!isFormCurrent()) return loadForm();
  forms.cancel();
  byId("editor").inert = false;
  if (kind === "typed") {
    keepingFocus(markEditor);
  } else {
    drawEditor();
    showReportTools();
  }
  checks.call("draft/check", requestFor({ part: chosenPart() }), showAnswer, kind === "typed" ? TYPING_PAUSE : 0);
}

function loadForm() {
  // The fields still shown belong to other methods, and would be typed into unawares.
  byId("editor").inert = true;
  const key = keyOfForm();
  forms.call("draft/form", { options: { draft: draft() } }, (answer) => {
    if (answer.problems) return showFailure(answer, () => showCalculation());
    Object.assign(form, answer);
    formKey = key;
    showCalculation();
  });
}

function showAnswer(answer) {
  offerReport(Boolean(answer.verdict));
  if (!answer.verdict) clearSummary();
  if (answer.problems) return showFailure(answer, () => showCalculation());
  if (addFirstRows(answer.needed ?? [])) return showCalculation();
  takeFormulaResults(answer.formula_results ?? {});
  if (work.case === null && answer.verdict) {
    work.case = answer.case; // a work opens on its worst case
    if (answer.case > 0) drawEditor();
  }
  keepingFocus(() => {
    setMarks(answer);
    if (answer.losses) showLosses(answer, giveUpFile, () => step(-1));
    else if (answer.verdict) showResults(answer);
    else showIncomplete(answer);
  });
  if (answer.verdict) loadSummary();
}

// A new work shows each table that it needs with a row to type into.
function addFirstRows(needed) {
  const tables = needed.filter((path) => /^tables\/[^/]+$/.test(path));
  if (!tables.length || work.states.length > 1 || work.file || Object.keys(draft().tables).length) return false;
  for (let part = 0; part < (form.parts?.first_count ?? 0); part += 1) addPart(draft());
  for (const { name, first_rows: count } of form.tables) {
    if (keyOf(name) || name === form.parts?.table) continue;
    if (tables.includes(`tables/${name}`)) for (let row = 0; row < count; row += 1) addRow(draft(), name);
  }
  return true;
}

// A value that a formula has changed loses its source, as a typed one does.
function takeFormulaResults(results) {
  for (const [path, text] of Object.entries(results)) {
    const before = at(draft(), path);
    const isSame = before === text || (before && text && Number(before) === Number(text));
    if (!isSame) setText(draft(), path, text, defaultUnit);
  }
}

function giveUpFile() {
  amend((state) => {
    state.keepsFile = false;
    state.keepsFormulas = Object.keys(work.formulas).length > 0;
    state.draft.name = state.draft.name.replace(/(\.\w+)?$/, ".xlsx");
  });
  showCalculation();
}

// A row that gets a key brings the method that checks it, and the last such row takes it away.
onEdit((before, after) => {
  for (const [column, methods] of Object.entries(form.methods_of_choices ?? {})) {
    const choicesIn = ({ tables }) => tables[quantityOf(column)?.table]?.rows.map(({ cells }) => choiceOf(column, cells[column])) ?? [];
    for (const [choice, method] of Object.entries(methods)) {
      const [had, has] = [before, after].map((each) => choicesIn(each).includes(choice));
      if (had && !has) after.methods = after.methods.filter((each) => each !== method);
      if (had || !has || after.methods.includes(method)) continue;
      after.methods.push(method);
      announce(say("method_added", { title: plainText(setup.methods.find(({ id }) => id === method).title) }));
    }
  }
});
onChange(showCalculation);
byId("workbook-methods").onchange = () =>
  edit((changed) => (changed.methods = tickedMethods(byId("workbook-methods"))));
byId("undo").onclick = () => step(-1);
byId("redo").onclick = () => step(1);
byId("download-workbook").onclick = download("workbook", () => call("draft/workbook", requestFor()));
addEventListener("keydown", (event) => {
  const by = { KeyZ: event.shiftKey ? 1 : -1, KeyY: 1 }[event.code];
  const isEditing = location.hash === "#workbook" && !document.querySelector("dialog[open]");
  if (!by || !(event.ctrlKey || event.metaKey) || event.altKey || !isEditing || !work) return;
  event.preventDefault();
  step(by);
});
