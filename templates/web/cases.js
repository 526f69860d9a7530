// Which case is shown, and adding, naming and removing the cases that are columns of the inputs.
import { textControl } from "./controls.js";
import { button, isolated, make } from "./dom.js";
import { addCase, CASES, removeCase } from "./draft.js";
import { say } from "./server.js";
import { draft, edit, showCase, work } from "./work.js";

const MAX_LISTED = 250;

// The index among the values of each input, where a table of cases leaves only one.
export const caseColumn = () => Math.min(work.case ?? 0, draft().cases.length - 1);

// The server counts and names the cases that the draft does not list.
export function caseTools({ case_count: batchSize, case_names: names }) {
  const { cases, tables } = draft();
  const rows = tables[CASES]?.rows ?? [];
  if (work.maxCases) {
    const remark = make("p", { className: "quiet" }, say("cases_in_file", { count: work.maxCases }));
    return [byNumber(batchSize), remark];
  }
  const shared = make("p", { className: "quiet" }, say("case_rows_lead"));
  if (rows.length > MAX_LISTED) return [byNumber(rows.length), shared];
  if (rows.length) return [byName(rows.map(({ name }, index) => name || index + 1)), shared];
  if (areNamedByRows()) return [byName(names), make("p", { className: "quiet" }, say("named_cases_lead"))];

  function add() {
    work.case = cases.length;
    edit((changed) => addCase(changed, (number) => say("new_case", { number })));
  }
  function remove() {
    const index = caseColumn();
    work.case = Math.max(index - 1, 0);
    edit((changed) => removeCase(changed, index));
  }
  const adding = button(say("add_case"), add, { name: "add-case" });
  if (cases.length < 2 && !cases[0]) return [adding];
  const name = textControl(`cases/${caseColumn()}`, say("case_name"));
  return [
    byName(cases),
    make("label", {}, say("case_name"), name),
    adding,
    button(say("remove_case"), remove, { name: "remove-case", disabled: cases.length < 2 }),
    make("p", { className: "quiet" }, say(caseColumn() > 0 ? "inherits_lead" : "first_case_lead")),
  ];
}

// A column “Case” of a table names the cases, unless the inputs list them.
export const areNamedByRows = () =>
  draft().cases.length < 2 &&
  !draft().tables[CASES]?.rows.length &&
  Object.values(draft().tables).some(({ rows }) => rows.some(({ remarks }) => remarks.case));

function byName(names) {
  const options = names.map((name, index) => new Option(isolated(name), index + 1));
  return chooser(say("case"), make("select", {}, ...options), names.length);
}

function byNumber(count) {
  const control = make("input", { type: "number", min: 1, max: count, required: true });
  return chooser(say("case_number", { count }), control, count);
}

function chooser(label, control, count) {
  const shown = Math.min((work.case ?? 0) + 1, count);
  Object.assign(control, { id: "case", name: "case", value: shown });
  control.onchange = () => (control.checkValidity() ? showCase(control.value - 1) : (control.value = shown));
  return make("label", {}, label, control);
}

// Keeps the list true while a name is typed, or the typing moves to another case's row.
export function markCaseChoice() {
  const control = document.getElementById("case");
  if (!control || control === document.activeElement || areNamedByRows()) return;
  const names = draft().tables[CASES]?.rows.map(({ name }) => name) ?? [];
  const all = names.length ? names : draft().cases;
  [...(control.options ?? [])].forEach((option, index) => (option.text = isolated(all[index] || index + 1)));
  control.value = Math.min((work.case ?? 0) + 1, control.length ?? control.max);
}
