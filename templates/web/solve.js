// "What would make it hold": solves for a chosen input, and offers to take the value found.
import { caseColumn } from "./cases.js";
import { putTyped } from "./controls.js";
import { button, byId, inlines, make, problemList, showDialog } from "./dom.js";
import { CASES, cellPath, valuePath } from "./draft.js";
import { form, labelOf, rowName, titleOf, unitLabel } from "./form.js";
import { LatestCall, say } from "./server.js";
import { draft, edit, requestFor, work } from "./work.js";

const MAX_ROWS = 50;
const solutions = new LatestCall();

// Each number that is typed, as { group, label, name, quantity, unit, path }.
function candidates() {
  const found = [];
  const isNumber = (name) => form.quantities[name]?.units.length > 0;
  for (const [table, { units, rows }] of Object.entries(draft().tables)) {
    for (const [quantity, unit] of Object.entries(units).filter(([name]) => isNumber(name))) {
      const [group, label] = [titleOf(table), labelOf(quantity)];
      if (table === CASES) {
        found.push({ group, label, name: quantity, quantity, unit, path: cellPath(table, work.case, quantity) });
      }
      for (const [index, { cells }] of table.startsWith("@") ? [] : rows.slice(0, MAX_ROWS).entries()) {
        const [name, path] = [`${quantity}[${index + 1}]`, cellPath(table, index, quantity)];
        if (!cells[quantity] || draft().inputs[name]?.values.some(Boolean)) continue;
        found.push({ group, label: `${label} (${rowName(table, index)})`, name, quantity, unit, path });
      }
    }
  }
  for (const { title: group, names } of form.groups) {
    for (const name of names.filter((each) => isNumber(each) && draft().inputs[each]?.values.some(Boolean))) {
      const { unit } = draft().inputs[name];
      found.push({ group, label: labelOf(name), name, quantity: name, unit, path: valuePath(name, caseColumn()) });
    }
  }
  return found;
}

export function openSolver(check) {
  const all = candidates();
  const chooser = make("select", { id: "solve-for", "aria-label": say("choose_input") });
  chooser.append(new Option(say("choose_input"), ""));
  for (const label of new Set(all.map(({ group }) => group))) {
    const members = all.filter(({ group }) => group === label);
    chooser.append(make("optgroup", { label }, ...members.map((each) => new Option(each.label, each.name))));
  }
  const result = make("div", { id: "solution", role: "status" });
  chooser.onchange = () => {
    const chosen = all.find(({ name }) => name === chooser.value);
    solutions.cancel();
    result.replaceChildren(chosen ? make("p", { className: "quiet" }, say("calculating")) : "");
    if (!chosen) return;
    const request = requestFor({ name: chosen.name, unit: chosen.unit, check });
    solutions.call("draft/solve", request, (answer) => result.replaceChildren(...solution(answer, chosen)));
  };
  showDialog(say("make_it_hold"), make("p", {}, say("solve_lead")), chooser, result);
}

function solution({ problems, sentences, value }, { quantity, unit, path }) {
  if (problems) return [problemList(problems.map(({ text }) => ({ text })))];
  const parts = sentences.map((sentence) => make("p", {}, ...inlines(sentence)));
  if (value === null) return parts;
  function use() {
    byId("dialog").close();
    edit((changed, state) => putTyped(changed, state, path, value));
  }
  const amount = `${value} ${unit === "-" ? "" : unitLabel(quantity, unit)}`.trim();
  return [...parts, button(say("use_value", { value: amount }), use, { id: "use-value", className: "main" })];
}
