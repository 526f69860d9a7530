// The inputs that have one value in each case, under the headings of the form.
import { helpOf, remarkControl, remarksBox, unitControl, valueControl } from "./controls.js";
import { button, inlines, make } from "./dom.js";
import { cellName, inputOf, splitCellName, valuePath } from "./draft.js";
import { toggle, view } from "./editor_view.js";
import { defaultUnit, form, labelOf, quantityOf, titleOf } from "./form.js";
import { say } from "./server.js";
import { draft, edit } from "./work.js";

const TEXT_REMARKS = ["source", "note"];
const NUMBER_REMARKS = [...TEXT_REMARKS, "law", "variation", "from", "to", "points"];

export function inputGroups(caseIndex) {
  const parts = [];
  let hidden = 0;
  for (const { title, names } of form.groups) {
    const shown = names.filter(isShown);
    hidden += names.filter((name) => !isShown(name) && form.quantities[name].asked).length;
    if (!shown.length) continue;
    const rows = shown.map((name) => inputRow(name, caseIndex));
    parts.push(make("fieldset", {}, make("legend", {}, title), ...rows));
  }
  const cells = Object.keys(draft().inputs).filter(isListedCell).map((name) => inputRow(name, caseIndex));
  if (cells.length) parts.push(make("fieldset", {}, make("legend", {}, say("single_cells")), ...cells));
  const tools = make("p", { className: "buttons" }, optionalSwitch(hidden), inputChooser());
  return [...parts, tools, ...partLists()];
}

// A cell that only differs in later cases is typed in its table.
function isListedCell(name) {
  const [[column, index], { values, remarks, unit }] = [splitCellName(name), draft().inputs[name]];
  if (index === null) return false;
  const isInOtherUnit = unit !== (draft().tables[quantityOf(name).table]?.units[column] ?? unit);
  if (values[0] || isInOtherUnit || Object.values(remarks).some(Boolean)) view.shown.add(name);
  return view.shown.has(name);
}

function isShown(name) {
  const { required, asked, given_by: givenBy = [], own_table: ownTable } = form.quantities[name];
  const row = draft().inputs[name];
  if (row && [...row.values, ...Object.values(row.remarks)].some(Boolean)) view.shown.add(name);
  // The properties of a material or part are asked for one by one only if none is named.
  const isGiven = givenBy.some(isNamed);
  const isInTable = Object.values(draft().tables).some(({ units }) => name in units);
  const isUsual = required || name in form.shown_for || (asked && hasRows(ownTable));
  return view.shown.has(name) || (isUsual && !isGiven && !isInTable) || (asked && view.allInputs);
}

const isNamedInRows = (kind) =>
  Object.entries(draft().tables).some(([table, { rows }]) => rows.some(({ cells }) => cells[`${table}.${kind}`]));

const isNamed = (kind) => draft().inputs[kind]?.values[0] || hasRows(quantityOf(kind).own_table) || isNamedInRows(kind);

const hasRows = (table) => draft().tables[table]?.rows.length > 0;

function inputRow(name, caseIndex) {
  const { label, symbol, instead_of: insteadOf } = quantityOf(name);
  const [path, words] = [`inputs/${name}`, labelOf(name)];
  const value = valueControl(valuePath(name, caseIndex), name, words);
  value.id = `field-${name}`;
  const isUnfolded = view.unfolded.has(name);
  const more = button("⋯", () => toggle(view.unfolded, name), {
    name: `${path}/more`,
    className: "more",
    title: say("more_about"),
    "aria-label": `${words}: ${say("more_about")}`,
    "aria-expanded": isUnfolded,
  });
  const isNumber = quantityOf(name).units.length > 0;
  return make(
    "div",
    { className: `field${isNumber ? "" : " worded"}${insteadOf ? " instead" : ""}` },
    make("label", { htmlFor: value.id }, ...inlines([...(name in form.quantities ? label : [words]), "\u00a0", symbol])),
    value,
    isNumber && unitControl(`${path}/unit`, name, words),
    more,
    remarksBox(path),
    quantityOf(name).kind && !isUnfolded && make("div", { className: "hint" }, ...helpOf(name)),
    isUnfolded && remarkFields(name, isNumber ? NUMBER_REMARKS : TEXT_REMARKS),
  );
}

function remarkFields(name, keys) {
  const field = (key) =>
    make("label", { className: key }, say(`form_${key}`), remarkControl(`inputs/${name}`, key));
  return make("div", { className: "unfolded" }, ...helpOf(name), ...keys.map(field));
}

function optionalSwitch(hidden) {
  if (!hidden && !view.allInputs) return null;
  function onclick() {
    view.allInputs = !view.allInputs;
    view.redraw();
  }
  const text = view.allInputs ? say("hide_optional") : say("show_optional", { count: hidden });
  return button(text, onclick, { name: "optional-inputs" });
}

// Any value that the methods could use, and any one cell of a table, which may then vary by case.
function inputChooser() {
  const chooser = make("select", { name: "add-input", "aria-label": say("add_input") });
  chooser.append(new Option(say("add_input"), ""));
  const addGroup = (label, options) =>
    options.length && chooser.append(make("optgroup", { label }, ...options));
  for (const { title, names } of form.groups) {
    const others = names.filter((name) => !isShown(name));
    addGroup(title, others.map((name) => new Option(labelOf(name), name)));
  }
  for (const [table, { units, rows }] of Object.entries(draft().tables)) {
    const columns = Object.keys(units).filter((name) => form.quantities[name]?.units.length);
    const cells = (_, index) =>
      columns.map((column) => cellName(column, index)).map((name) => new Option(labelOf(name), name));
    if (!table.startsWith("@") && rows.length <= 50) addGroup(titleOf(table), rows.flatMap(cells));
  }
  chooser.onchange = () => {
    const name = chooser.value;
    view.shown.add(name);
    const unit = draft().tables[quantityOf(name).table]?.units[splitCellName(name)[0]];
    edit((changed) => inputOf(changed, name, unit ?? defaultUnit(name)));
  };
  return chooser;
}

// What a field that names a material or part offers: the user's own rows, and the catalogues'.
function partLists() {
  const kinds = Object.entries(form.quantities).filter(([name, { kind }]) => kind === name);
  return kinds.map(([kind, { own_table: table, suggestions }]) => {
    const names = [...(draft().tables[table]?.rows.map(({ name }) => name) ?? []), ...suggestions];
    return make("datalist", { id: `rows-of-${kind}` }, ...names.map((name) => new Option(name)));
  });
}
