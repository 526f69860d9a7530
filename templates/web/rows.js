// One row of a table: the cells that its kind needs, and a panel with the rest and the row's tools.
import { caseColumn } from "./cases.js";
import { remarkControl, remarksBox, textControl, unitControl, valueControl } from "./controls.js";
import { button, inlines, make, plainText } from "./dom.js";
import { arrangeRows, CASES, cellName, MATERIALS, rowPath, TRANSLATIONS, valuePath } from "./draft.js";
import { PAGE_ROWS, view } from "./editor_view.js";
import { choiceOf, defaultUnit, form, labelOf, quantityOf, rowName } from "./form.js";
import { keyOf, namesOfRows, putInPart, rowsWithout, shownRows } from "./parts.js";
import { say } from "./server.js";
import { draft, edit, showCase } from "./work.js";

// A key is the end of a text's path: `name`, `cells/COLUMN` or `remarks/KEY`.
export const columnIn = (key) => (key.startsWith("cells/") ? key.slice(6) : null);

const CASE_KEY = "remarks/case";

export const rowsOf = (table) => draft().tables[table]?.rows ?? [];

export function allKeys(table) {
  const offered = form.tables.find(({ name }) => name === table).columns;
  const columns = new Set([...offered, ...Object.keys(draft().tables[table]?.units ?? {})]);
  const cells = [...columns].map((column) => `cells/${column}`);
  if (table === TRANSLATIONS) return cells;
  return ["name", ...cells, ...(table.startsWith("@") ? [] : [CASE_KEY]), "remarks/source", "remarks/note"];
}

export function keyLabel(key) {
  if (columnIn(key)) return labelOf(columnIn(key));
  return say(key === "name" ? "row_name" : key.replace("remarks/", "form_"));
}

// Whether every row shows it, whatever its kind.
export function isCommon(table, key) {
  const column = columnIn(key);
  if (!column) return key === "name" || (key === CASE_KEY && rowsOf(table).some(({ remarks }) => remarks.case));
  if (column === keyOf(table)) return false;
  if (!table.startsWith("@")) return (form.shown_for[column] ?? []).some((kinds) => !Object.keys(kinds).length);
  const isUsual = table !== MATERIALS || quantityOf(column).required;
  return isUsual || column in (draft().tables[table]?.units ?? {});
}

// The columns that a table does not have yet, but may be given.
export function furtherKeys(table) {
  const singles = form.groups.flatMap(({ names }) => names).filter((name) => table === CASES || !quantityOf(name).kind);
  const names = table.startsWith("@") ? singles : form.tables.find(({ name }) => name === table).further_columns;
  const present = allKeys(table);
  return table === TRANSLATIONS ? [] : names.map((name) => `cells/${name}`).filter((key) => !present.includes(key));
}

// `kinds` has the choices that a row must have, by column. With `orOpen`, an empty choice may be any.
function isOfKind({ cells }, kinds, orOpen = false) {
  const fits = ([column, choices]) => (cells[column] ? choices.includes(choiceOf(column, cells[column])) : orOpen);
  return Object.entries(kinds).every(fits);
}

export const isUsable = (table, index, key, orOpen = false) =>
  (form.usable_for[columnIn(key)] ?? [{}]).some((kinds) => isOfKind(rowsOf(table)[index], kinds, orOpen));

export function keysOfRow(table, index) {
  const row = rowsOf(table)[index];
  const { cells } = row;
  // What a named bearing gives need not be typed.
  const isNamed = (kind) => cells[`${table}.${kind}`] || draft().inputs[kind]?.values[0];
  return allKeys(table).filter((key) => {
    const column = columnIn(key);
    if (isCommon(table, key) || view.shownCells.has(`${rowPath(table, index)}/${key}`)) return true;
    if (!column) return false;
    if (column === keyOf(table)) return !cells[column];
    const hasValue = cells[column] || draft().inputs[cellName(column, index)]?.values.some(Boolean);
    const { own_table: ownTable, suggestions, given_by: givenBy = [] } = quantityOf(column);
    if (ownTable) return hasValue || rowsOf(ownTable).length + suggestions.length > 0;
    return hasValue || (!givenBy.some(isNamed) && (form.shown_for[column] ?? []).some((kinds) => isOfKind(row, kinds)));
  });
}

// Where typing in a cell goes. A later case has an input of its own for a number, and shares the rest.
export function fieldPath(table, index, key) {
  const column = columnIn(key);
  if (caseColumn() === 0) return `${rowPath(table, index)}/${key}`;
  if (!column || table.startsWith("@") || !quantityOf(column).units.length) return null;
  const own = draft().inputs[cellName(column, index)];
  const isInOtherUnit = own && own.unit !== (draft().tables[table].units[column] ?? own.unit);
  return isInOtherUnit ? null : valuePath(cellName(column, index), caseColumn());
}

function caption(table, key, isInPanel) {
  const column = columnIn(key);
  if (!column) return make("div", { className: "caption" }, make("span", {}, keyLabel(key)), make("span"));
  const { symbol, help, needed, range } = quantityOf(column);
  const title = [plainText(needed), plainText(help), range].filter(Boolean).join("\n");
  const unit = unitControl(`tables/${table}/units/${column}`, column, labelOf(column));
  if (!isInPanel) unit.tabIndex = -1; // Tab goes from cell to cell; the arrow up leads here
  const words = make("span", {}, ...inlines([labelOf(column), " ", symbol]));
  return make("div", { className: "caption", title }, words, unit);
}

function control(table, index, key) {
  const own = fieldPath(table, index, key);
  const [path, label] = [own ?? `${rowPath(table, index)}/${key}`, `${rowName(table, index)}: ${keyLabel(key)}`];
  let made;
  if (columnIn(key)) made = valueControl(path, columnIn(key), label);
  else if (key === "name") made = textControl(path, label, { placeholder: index + 1 });
  else made = remarkControl(rowPath(table, index), key.slice(8), label);
  // Other cells, and the list of parts, offer this name.
  if (key === "name" && Object.values(form.quantities).some(({ row_of: rowOf }) => rowOf === table)) {
    made.onchange = () => setTimeout(view.redraw);
  }
  made.title = made.selectedOptions?.[0]?.text ?? "";
  made.disabled = !own;
  made.dataset.key = key;
  return made;
}

// `keys` are the places in the row; it leaves empty those that are not its `own`.
export function tableRow(table, index, keys, own, hasCaptions) {
  const [path, name] = [rowPath(table, index), rowName(table, index)];
  const cell = (key) =>
    make(
      "div",
      { className: "cell" },
      hasCaptions && caption(table, key),
      own.includes(key) ? control(table, index, key) : make("span", { className: "gap" }),
    );
  const isOpen = view.openRow === path;
  function onclick() {
    view.openRow = isOpen ? null : path;
    view.redraw();
  }
  const title = say("more_of_row", { name });
  const properties = { className: "more", name: `more/${path}`, title, "aria-label": title, "aria-expanded": isOpen };
  const row = make(
    "div",
    { className: "row", "data-index": index },
    make("div", { className: "cells" }, ...keys.map(cell)),
    button("⋯", onclick, { ...properties, "data-key": "more" }),
    remarksBox(path),
    isOpen && panel(table, index, own),
  );
  // The checks that are shown are those of the case that is being typed in.
  if (table === CASES) row.oninput = () => showCase(index, "typed");
  return row;
}

function panel(table, index, shown) {
  const cell = (key) =>
    make("div", { className: `cell ${key.split("/")[0]}-part` }, caption(table, key, true), control(table, index, key));
  function tool(action) {
    const order = ROW_ACTIONS[action]([...rowsOf(table).keys()], index, table);
    const properties = { name: `${action}/${rowPath(table, index)}`, disabled: !order || caseColumn() > 0 };
    return button(say(`row_${action}`), () => actOnRow(table, index, action, "more"), properties);
  }
  const mayServe = (key) => isUsable(table, index, key, true);
  const others = allKeys(table).filter((key) => !shown.includes(key) && mayServe(key));
  return make(
    "div",
    { className: "panel" },
    make("p", { className: "buttons" }, ...Object.keys(ROW_ACTIONS).map(tool)),
    make("div", { className: "cells" }, ...others.map(cell)),
    make("p", { className: "buttons" }, columnChooser(table, index, furtherKeys(table).filter(mayServe))),
  );
}

// Adds a column for an input that so far had one value for all rows.
function columnChooser(table, index, keys) {
  if (!keys.length) return null;
  const properties = { name: `add-column/${table}`, "aria-label": say("add_column"), disabled: caseColumn() > 0 };
  const chooser = make("select", properties, new Option(say("add_column"), ""));
  chooser.append(...keys.map((key) => new Option(keyLabel(key), key)));
  chooser.onchange = () => {
    const key = chooser.value;
    view.shownCells.add(`${rowPath(table, index)}/${key}`);
    edit((changed) => (changed.tables[table].units[columnIn(key)] = defaultUnit(columnIn(key))));
    focusCell(table, index, key);
  };
  return chooser;
}

// Past the next row that is shown, which may not be the next of the whole table.
function moved(order, index, table, by) {
  const shown = shownRows(table);
  const other = shown[shown.indexOf(index) + by];
  return other !== undefined && order.with(index, other).with(other, index);
}

// Each gives the new order of the rows, in which null is a new one.
const ROW_ACTIONS = {
  insert: (order, index) => order.toSpliced(index, 0, null),
  copy: (order, index) => order.toSpliced(index, 0, index),
  up: (order, index, table) => moved(order, index, table, -1),
  down: (order, index, table) => moved(order, index, table, 1),
  remove: (order, index) => order.toSpliced(index, 1),
};

export function actOnRow(table, index, action, key) {
  const order = ROW_ACTIONS[action]([...rowsOf(table).keys()], index, table);
  if (!order || caseColumn() > 0) return;
  const isMoved = ["up", "down"].includes(action);
  const target = isMoved || action === "copy" ? order.lastIndexOf(index) : index;
  view.openRow = view.openRow && isMoved ? rowPath(table, target) : null;
  view.shownCells.clear();
  edit((changed) => {
    const isPart = action === "remove" && table === form.parts?.table;
    const others = isPart ? rowsWithout(changed, namesOfRows(table)[index]) : [];
    for (const [name, rows] of [[table, order], ...others]) arrangeRows(changed, name, rows, (column) => quantityOf(column)?.table);
    if (action === "insert") putInPart(changed, table, index);
  });
  const shown = shownRows(table);
  focusCell(table, shown.find((each) => each >= target) ?? shown.at(-1), key === "more" && !isMoved && action !== "remove" ? null : key);
}

export function turnTo(table, index) {
  const place = Math.max(shownRows(table).indexOf(index), 0);
  view.firstRows[table] = place - (place % PAGE_ROWS);
}

// Goes to the cell with this key, or else to the one at this place in the row.
export function focusCell(table, index, key = null, place = 0) {
  if (!rowsOf(table)[index]) return false;
  const find = () => document.getElementById(`table-${table}`).querySelector(`.row[data-index="${index}"]`);
  if (!find()) {
    turnTo(table, index);
    view.redraw();
  }
  const controls = controlsOf(find());
  const found = controls.find(({ dataset }) => dataset.key === key) ?? controls.at(Math.min(place, controls.length - 2));
  found.focus();
  found.select?.();
  return true;
}

// The cells that can be typed in, and last the button of the panel.
export const controlsOf = (row) => [...row.querySelectorAll(":scope > .cells [data-key]:enabled, :scope > .more")];
