// The controls that edit a draft's texts. Each is named by its text's path.
import { announce, button, byId, inlines, make } from "./dom.js";
import { at, confirmSource, setText, textAt } from "./draft.js";
import { defaultUnit, form, labelOf } from "./form.js";
import { say, setup } from "./server.js";
import { draft, edit, endTyping, formulaAt } from "./work.js";

const OTHER_UNIT = "\u2026";
const EXAMPLES_OWN = ["project", "document_number", "revision", "date", "task"];

// Within an edit: sets a text as the user does.
export function putTyped(changed, state, path, text) {
  if (formulaAt(path) || draft().typed_over.includes(path)) {
    changed.typed_over = [...new Set([...changed.typed_over, path])];
  }
  setText(changed, path, text, defaultUnit);
  if (/\/(values|cells)\//.test(path)) leaveExample(changed, state);
}

// One's own design must not be printed under the example's number and task.
function leaveExample(changed, state) {
  const { exampleTitle: original } = state;
  if (!original) return;
  for (const key of EXAMPLES_OWN) if (changed.title[key] === original[key]) changed.title[key] = "";
  state.exampleTitle = null;
  announce(say("example_cleared"));
}

const setter = (path, text) => (changed, state) => putTyped(changed, state, path, text);

export function textControl(path, label, { tag = "input", ...properties } = {}) {
  const control = make(tag, { name: path, "aria-label": label, autocomplete: "off", ...properties });
  control.oninput = () => edit(setter(path, control.value.trim()), path);
  control.onblur = endTyping;
  return control;
}

// Each option is { id, label, spellings }. A text that is none of them is offered too.
export function choiceControl(path, label, options, emptyLabel = "") {
  const text = textAt(draft(), path);
  const isSpelt = ({ id, spellings = [id] }) =>
    spellings.some((each) => each.toLowerCase() === text.toLowerCase());
  const chosen = options.find(isSpelt) ?? { id: text, label: text };
  const all = options.includes(chosen) || !text ? options : [...options, chosen];
  const control = make("select", { name: path, "aria-label": label }, new Option(emptyLabel, ""));
  control.append(...all.map(({ id, label }) => new Option(label, id)));
  control.value = chosen.id;
  control.onchange = () => edit(setter(path, control.value));
  return control;
}

export function valueControl(path, name, label) {
  const { choices, suggestions } = form.quantities[name];
  if (choices.length) return choiceControl(path, label, choices);
  const isNumber = form.quantities[name].units.length > 0;
  const control = textControl(path, label, { className: isNumber ? "numeric" : "", spellcheck: false });
  if (suggestions) control.setAttribute("list", "materials");
  return control;
}

export function unitControl(path, name, label) {
  const { units } = form.quantities[name];
  if (!units.length) return make("span");
  const unit = at(draft(), path) ?? defaultUnit(name);
  const chosen = units.find((spellings) => spellings.includes(unit)) ?? [unit, unit || "—"];
  const all = units.includes(chosen) ? units : [chosen, ...units];
  const control = make("select", { name: path, className: "unit" });
  control.ariaLabel = `${label}: ${say("form_unit")}`;
  control.append(...all.map(([id, text]) => new Option(text === "-" ? "—" : text, id)));
  control.append(new Option(say("other_unit"), OTHER_UNIT));
  control.value = chosen[0];
  control.onchange = () => {
    const text = control.value === OTHER_UNIT ? prompt(say("ask_unit"), unit) : control.value;
    if (text === null) control.value = chosen[0];
    else edit(setter(path, text.trim()));
  };
  return control;
}

export function remarkControl(rowPath, key, label = say(`form_${key}`)) {
  const path = `${rowPath}/remarks/${key}`;
  if (key !== "law") return textControl(path, label);
  const option = (id) => ({ id, label: say(`form_${id}`), spellings: [id, say(`form_${id}`)] });
  return choiceControl(path, label, setup.laws.map(option));
}

// Stands under an input or a table's row; `markControls` fills it.
export const remarksBox = (rowPath) => make("div", { className: "remarks", "data-row": rowPath });

export function helpOf(name) {
  const { needed, help, range } = form.quantities[name];
  const lines = [inlines(help), range ? [`${say("form_range")}: ${range}`] : [], inlines(needed)];
  return lines.filter((line) => line.join("")).map((line) => make("p", { className: "quiet" }, ...line));
}

// Brings each control's text and marks up to date, without drawing any anew.
export function markControls({ needed, errors }) {
  const wrong = new Set(errors.flatMap(({ fields }) => fields));
  for (const control of byId("inputs").querySelectorAll("[name]:not(button, #case)")) {
    const { name: path } = control;
    const text = textAt(draft(), path);
    if (control.tagName !== "SELECT" && control.value.trim() !== text) control.value = text;
    if (/\/values\/[1-9]/.test(path)) control.placeholder = textAt(draft(), path.replace(/\d+$/, 0));
    // A number that is cut off would be misread.
    control.style.setProperty("--letters", (text || control.placeholder || "").length);
    control.ariaInvalid = wrong.has(path) ? "true" : null;
    control.classList.toggle("needed", needed.includes(path));
    control.classList.toggle("formula", Boolean(formulaAt(path)));
  }
  for (const box of byId("inputs").querySelectorAll(".remarks")) fillRemarks(box, errors);
}

// An input such as load_torque[2] wins over its cell, where typing would then seem to do nothing.
function inputsReplacingCells(rowPath) {
  const [area, table, , index] = rowPath.split("/");
  if (area !== "tables") return [];
  const isOfRow = (name) => name.endsWith(`[${+index + 1}]`) && form.quantities[name.split("[")[0]]?.table === table;
  return Object.keys(draft().inputs).filter((name) => isOfRow(name) && draft().inputs[name].values.some(Boolean));
}

function fillRemarks(box, errors) {
  const { row: path } = box.dataset;
  const lines = [];
  for (const { text, fields } of errors) {
    if (fields[0]?.startsWith(`${path}/`)) lines.push(make("p", { className: "wrong" }, text));
  }
  for (const { name } of byId("inputs").querySelectorAll(`.formula[name^="${path}/"]`)) {
    lines.push(make("p", {}, say("formula", { formula: formulaAt(name) })));
  }
  for (const name of inputsReplacingCells(path)) {
    lines.push(make("p", { className: "doubt" }, say("cell_replaced", { name: labelOf(name) })));
  }
  const row = at(draft(), path);
  if (row?.unconfirmed_source) {
    const confirm = () => edit((changed) => confirmSource(at(changed, path)));
    const text = say("source_removed", { source: row.unconfirmed_source });
    lines.push(make("p", { className: "doubt" }, `${text} `, button(say("keep_source"), confirm)));
  } else if (row?.remarks.source && path.startsWith("inputs/")) {
    lines.push(make("p", {}, `${say("form_source")}: ${row.remarks.source}`));
  }
  // A button that is replaced between the press and the release of the mouse gets no click.
  const isSame = lines.map((line) => line.textContent).join("") === box.textContent;
  if (!isSame) box.replaceChildren(...lines);
}
