// The tables: those of the methods, own materials, cases as rows, and translations.
import { remarkControl, remarksBox, textControl, unitControl, valueControl } from "./controls.js";
import { button, inlines, make, plainText } from "./dom.js";
import { addRow, CASES, cellPath, MATERIAL, MATERIALS, removeRow, rowPath, TRANSLATIONS } from "./draft.js";
import { view } from "./editor_view.js";
import { form, labelOf, rowName } from "./form.js";
import { pasteRows } from "./paste.js";
import { say } from "./server.js";
import { draft, edit, showCase } from "./work.js";

export const PAGE_ROWS = 25;
const REMARKS = ["source", "note"];

const rowsOf = (name) => draft().tables[name]?.rows ?? [];

export function tableEditor({ name, title, columns: offered }) {
  const rows = rowsOf(name);
  const part = make("fieldset", { id: `table-${name}` }, make("legend", {}, title));
  const add = () => {
    view.firstRows[name] = rows.length - (rows.length % PAGE_ROWS);
    edit((changed) => addRow(changed, name));
    document.querySelector(`#inputs [name^="${rowPath(name, rows.length)}/"]`).focus();
  };
  const tools = make("p", { className: "buttons" }, button(say("add_row"), add, { name: `tables/${name}` }));
  if (rows.length) {
    const all = [...new Set([...offered, ...Object.keys(draft().tables[name].units)])];
    view.allColumns[name] ??= rows.every(({ cells }) => !Object.values(cells).some(Boolean));
    part.append(make("div", { className: "grid" }, grid(name, all)), ...remarksOfRows(name));
    tools.append(...[columnSwitch(name), columnChooser(name, all), ...pager(name)].filter(Boolean));
  }
  part.append(tools);
  return part;
}

function shownRows(name) {
  const indexes = [...rowsOf(name).keys()];
  if (!(view.firstRows[name] < indexes.length)) view.firstRows[name] = 0;
  return indexes.slice(view.firstRows[name], view.firstRows[name] + PAGE_ROWS);
}

function grid(table, all) {
  const rows = rowsOf(table);
  const hasNames = table !== TRANSLATIONS;
  const isWanted = (key) => view.allColumns[table] || view.shown.has(`${table}/${key}`);
  const isRequired = (name) => !hasNames || (form.quantities[name].required && table[0] !== "@");
  const columns = all.filter(
    (name) => isWanted(name) || isRequired(name) || rows.some(({ cells }) => cells[name]),
  );
  const remarks = REMARKS.filter((key) => isWanted(key) || rows.some((row) => row.remarks[key]));
  const layout = { table, columns, hasNames, remarks: hasNames ? remarks : [] };
  const head = make("tr", {}, hasNames && make("th", { scope: "col" }, say("row_name")));
  head.append(...columns.map((name) => heading(table, name)));
  head.append(...layout.remarks.map((key) => make("th", { scope: "col" }, say(`form_${key}`))), make("td"));
  const body = make("tbody", {}, ...shownRows(table).map((index) => gridRow(layout, index)));
  body.onpaste = (event) => pasteRows(event, layout, all);
  return make("table", {}, make("thead", {}, head), body);
}

function heading(table, name) {
  const { label, symbol, help, needed, range } = form.quantities[name];
  const title = [plainText(needed), plainText(help), range].filter(Boolean).join("\n");
  const unit = unitControl(`tables/${table}/units/${name}`, name, labelOf(name));
  return make("th", { scope: "col", title }, make("span", {}, ...inlines([...label, " ", symbol])), unit);
}

function gridRow({ table, columns, hasNames, remarks }, index) {
  const [path, name] = [rowPath(table, index), rowName(table, index)];
  const controls = columns.map((column) =>
    valueControl(cellPath(table, index, column), column, `${name}: ${labelOf(column)}`),
  );
  if (hasNames) {
    const label = `${index + 1}: ${say("row_name")}`;
    controls.unshift(textControl(`${path}/name`, label, { placeholder: index + 1 }));
  }
  controls.push(...remarks.map((key) => remarkControl(path, key, `${name}: ${say(`form_${key}`)}`)));
  const tableOfColumn = (column) => form.quantities[column]?.table;
  const remove = () => edit((changed) => removeRow(changed, table, index, tableOfColumn));
  const title = say("remove_row", { name });
  controls.push(button("×", remove, { className: "more", title, "aria-label": title, name: `remove/${path}` }));
  const row = make("tr", {}, ...controls.map((control) => make("td", {}, control)));
  // The checks that are shown are those of the case that is being typed in.
  if (table === CASES) row.oninput = () => showCase(index, "typed");
  return row;
}

const remarksOfRows = (table) => shownRows(table).map((index) => remarksBox(rowPath(table, index)));

function columnSwitch(table) {
  if (table === TRANSLATIONS) return null;
  function onclick() {
    view.allColumns[table] = !view.allColumns[table];
    view.redraw();
  }
  const text = say(view.allColumns[table] ? "hide_columns" : "show_columns");
  return button(text, onclick, { name: `columns/${table}` });
}

// A table of cases or materials can have a column for any single value.
function columnChooser(table, present) {
  if (![CASES, MATERIALS].includes(table)) return null;
  const names = form.groups.flatMap(({ names }) => names).filter((name) => !present.includes(name));
  const chooser = make("select", { name: `add-column/${table}`, "aria-label": say("add_column") });
  chooser.append(new Option(say("add_column"), ""));
  for (const name of names) {
    if (name !== MATERIAL || table === CASES) chooser.append(new Option(labelOf(name), name));
  }
  chooser.onchange = () => {
    const name = chooser.value;
    view.shown.add(`${table}/${name}`);
    edit((changed) => (changed.tables[table].units[name] = form.quantities[name].units[0]?.[0] ?? ""));
  };
  return chooser;
}

function pager(table) {
  const [count, first] = [rowsOf(table).length, view.firstRows[table]];
  if (count <= PAGE_ROWS) return [];
  function turn(key, to) {
    const onclick = () => {
      view.firstRows[table] = to;
      view.redraw();
    };
    return button(say(key), onclick, { name: `${key}/${table}`, disabled: to < 0 || to >= count });
  }
  const range = say("rows_shown", { first: first + 1, last: Math.min(first + PAGE_ROWS, count), count });
  const words = make("span", { className: "quiet" }, range);
  return [turn("earlier_rows", first - PAGE_ROWS), words, turn("later_rows", first + PAGE_ROWS)];
}
