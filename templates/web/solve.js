// "What would make it hold": solves for a chosen input, and offers to take the value found.
import { caseColumn } from "./cases.js";
import { putTyped } from "./controls.js";
import { button, byId, inlines, make, problemList, showDialog } from "./dom.js";
import { CASES, cellName, cellPath, splitCellName, valuePath } from "./draft.js";
import { form, labelOf, quantityOf, titleOf, unitLabel } from "./form.js";
import { fieldPath } from "./rows.js";
import { LatestCall, say } from "./server.js";
import { draft, edit, requestFor, work } from "./work.js";

const MAX_ROWS = 50;
const solutions = new LatestCall();

// Each number that is typed, as { group, label, name, quantity, unit, path }.
function candidates() {
  const found = [];
  const isNumber = (name) => quantityOf(name)?.units.length > 0;
  for (const [table, { units, rows }] of Object.entries(draft().tables)) {
    for (const [quantity, unit] of Object.entries(units).filter(([name]) => isNumber(name))) {
      const [group, label] = [titleOf(table), labelOf(quantity)];
      if (table === CASES) {
        found.push({ group, label, name: quantity, quantity, unit, path: cellPath(table, work.case, quantity) });
      }
      for (const [index, { cells }] of table.startsWith("@") ? [] : rows.slice(0, MAX_ROWS).entries()) {
        const [name, path] = [cellName(quantity, index), fieldPath(table, index, `cells/${quantity}`)];
        if (!cells[quantity] || !path || draft().inputs[name]?.values[0]) continue;
        found.push({ group, label: labelOf(name), name, quantity, unit, path });
      }
    }
  }
  const cells = Object.keys(draft().inputs).filter((name) => splitCellName(name)[1] !== null);
  const others = cells.filter((name) => !found.some((each) => each.name === name));
  for (const { title: group, names } of [...form.groups, { title: say("single_cells"), names: others }]) {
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
    edit((changed) => putTyped(changed, path, value));
  }
  const amount = `${value} ${unit === "-" ? "" : unitLabel(quantity, unit)}`.trim();
  return [...parts, button(say("use_value", { value: amount }), use, { id: "use-value", className: "main" })];
}
