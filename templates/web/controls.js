// The controls that edit a draft's texts. Each is named by its text's path.
import { caseColumn } from "./cases.js";
import { announce, button, byId, inlines, isolated, make } from "./dom.js";
import { at, CASES, cellPath, confirmSource, pathInFile, setText, splitCellName, textAt } from "./draft.js";
import { defaultUnit, labelOf, optionFor, quantityOf } from "./form.js";
import { namesOfRows } from "./parts.js";
import { say, setup } from "./server.js";
import { draft, edit, endTyping, formulaAt } from "./work.js";

const OTHER_UNIT = "\u2026";

// Within an edit: sets a text as the user does.
export function putTyped(changed, path, text) {
  const inFile = pathInFile(changed, path);
  if (formulaAt(path) || draft().typed_over.includes(inFile)) {
    changed.typed_over = [...new Set([...changed.typed_over, inFile])];
  }
  setText(changed, path, text, defaultUnit);
}

const setter = (path, text) => (changed) => putTyped(changed, path, text);

export function textControl(path, label, { tag = "input", ...properties } = {}) {
  const control = make(tag, { name: path, "aria-label": label, autocomplete: "off", ...properties });
  control.oninput = () => edit(setter(path, control.value.trim()), path);
  control.onblur = endTyping;
  return control;
}

// Each option is { id, label, spellings }. A text that is none of them is offered too.
export function choiceControl(path, label, options, emptyLabel = "") {
  const text = textAt(draft(), path);
  const chosen = optionFor(options, text) ?? { id: text, label: text };
  const all = options.includes(chosen) || !text ? options : [...options, chosen];
  const control = make("select", { name: path, "aria-label": label }, new Option(emptyLabel, ""));
  control.append(...all.map(({ id, label }) => new Option(label, id)));
  control.value = chosen.id;
  control.onchange = () => edit(setter(path, control.value));
  return control;
}

export function valueControl(path, name, label) {
  const { choices, kind, row_of: rowOf } = quantityOf(name);
  if (rowOf) return choiceControl(path, label, namesOfRows(rowOf).map((id) => ({ id, label: isolated(id) })));
  if (choices.length) return choiceControl(path, label, choices);
  const isNumber = quantityOf(name).units.length > 0;
  const control = textControl(path, label, { className: isNumber ? "numeric" : "", spellcheck: false });
  if (kind) control.setAttribute("list", `rows-of-${kind}`);
  return control;
}

export function unitControl(path, name, label) {
  const { units } = quantityOf(name);
  if (!units.length) return make("span");
  const unit = at(draft(), path) ?? defaultUnit(name);
  const chosen = units.find((spellings) => spellings.includes(unit)) ?? [unit, unit || "—"];
  const all = units.includes(chosen) ? units : [chosen, ...units];
  const control = make("select", { name: path, className: "unit", disabled: caseColumn() > 0 });
  control.ariaLabel = `${label}: ${say("form_unit")}`;
  control.append(...all.map(([id, text]) => new Option(text === "-" ? "—" : text, id)));
  control.append(new Option(say("other_unit"), OTHER_UNIT));
  control.value = chosen[0];
  control.onchange = () => {
    const text = control.value === OTHER_UNIT ? prompt(say("ask_unit"), unit) : control.value;
    if (text === null) return (control.value = chosen[0]);
    if (draft().cases.length > 1 || draft().tables[CASES]?.rows.length > 1) announce(say("unit_of_all_cases"));
    edit(setter(path, text.trim()));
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
  const { needed, help, range } = quantityOf(name);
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
    if (/\/values\/[1-9]/.test(path)) control.placeholder = inherited(path);
    // A number that is cut off would be misread.
    control.style.setProperty("--letters", (text || control.placeholder || "").length);
    control.ariaInvalid = wrong.has(path) ? "true" : null;
    control.classList.toggle("needed", needed.includes(path));
    control.classList.toggle("formula", Boolean(formulaAt(path)));
  }
  for (const box of byId("inputs").querySelectorAll(".remarks")) fillRemarks(box, errors);
}

// What an empty field of a later case stands for.
function inherited(path) {
  const [column, index] = splitCellName(path.split("/")[1]);
  const inTable = index === null ? "" : textAt(draft(), cellPath(quantityOf(column).table, index, column));
  return textAt(draft(), path.replace(/\d+$/, 0)) || inTable;
}

// The inputs such as load_torque[2] that stand for a row's cells, in any case.
function inputsOfRow(rowPath) {
  const [area, table, , index] = rowPath.split("/");
  const isOfRow = (name) => splitCellName(name)[1] === +index && quantityOf(name)?.table === table;
  const names = [...Object.keys(draft().inputs), ...Object.keys(draft().tables[CASES]?.units ?? {})];
  return area === "tables" ? names.filter(isOfRow) : [];
}

function fillRemarks(box, errors) {
  const { row: path } = box.dataset;
  const lines = [];
  const own = inputsOfRow(path);
  const starts = [path, ...own.map((name) => `inputs/${name}`)];
  for (const { content, fields } of errors) {
    const isHere = starts.some((start) => fields[0]?.startsWith(`${start}/`));
    if (isHere) lines.push(make("p", { className: "wrong" }, ...inlines(content)));
  }
  for (const { name } of byId("inputs").querySelectorAll(`.formula[name^="${path}/"]`)) {
    lines.push(make("p", {}, say("formula", { formula: formulaAt(name) })));
  }
  for (const name of caseColumn() > 0 ? [] : own) {
    const values = draft().inputs[name]?.values ?? [true];
    const label = labelOf(splitCellName(name)[0]);
    // Such an input wins over its cell, where typing would then seem to do nothing.
    if (values[0]) lines.push(make("p", { className: "doubt" }, say("cell_replaced", { name: labelOf(name) })));
    else if (values.some(Boolean)) lines.push(make("p", {}, say("cell_differs", { name: label })));
  }
  const row = at(draft(), path);
  if (row?.unconfirmed_source) {
    const confirm = () => edit((changed) => confirmSource(at(changed, path)));
    const text = say("source_removed", { source: row.unconfirmed_source });
    lines.push(make("p", { className: "doubt" }, `${text} `, button(say("keep_source"), confirm)));
  } else if (row?.remarks.source) {
    lines.push(make("p", {}, `${say("form_source")}: ${isolated(row.remarks.source)}`));
  }
  // A button that is replaced between the press and the release of the mouse gets no click.
  const isSame = lines.map((line) => line.textContent).join("") === box.textContent;
  if (!isSame) box.replaceChildren(...lines);
}
