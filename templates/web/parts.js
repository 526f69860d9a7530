// The parts of a machine, such as the shafts of a drive. The tables show the rows of one at a time.
import { caseColumn } from "./cases.js";
import { button, isolated, make } from "./dom.js";
import { addRow, arrangeRows, tableOf } from "./draft.js";
import { view } from "./editor_view.js";
import { form, labelOf, quantityOf, titleOf } from "./form.js";
import { say } from "./server.js";
import { draft, edit, onEdit, refresh, work } from "./work.js";

// The column by which a table's rows belong to a part, if they do.
export const keyOf = (table) => form.parts?.keys[table];

const folded = (name = "") => name.trim().toLowerCase();

// The names that a cell may give to a row of this table. Parts need no row of their own.
export function namesOfRows(table, of = draft()) {
  const names = of.tables[table]?.rows.map(({ name }, index) => name || `${index + 1}`) ?? [];
  for (const [own, key] of table === form.parts?.table ? Object.entries(form.parts.keys) : []) {
    names.push(...(of.tables[own]?.rows.map(({ cells }) => cells[key]) ?? []));
  }
  return names.filter((name, index) => name && names.findIndex((each) => folded(each) === folded(name)) === index);
}

export function chosenPart() {
  const names = form.parts ? namesOfRows(form.parts.table) : [];
  return names[Math.min(work.part ?? 0, names.length - 1)] ?? "";
}

// The indexes of the rows that are shown. One that names no part is shown with each.
export function shownRows(table) {
  const [rows, key, part] = [draft().tables[table]?.rows ?? [], keyOf(table), folded(chosenPart())];
  return [...rows.keys()].filter((index) => !key || [part, ""].includes(folded(rows[index].cells[key])));
}

// Within an edit: adds a row, to the chosen part if the table has parts, and gives its index.
export function addOwnRow(changed, table, part = chosenPart()) {
  const { rows } = tableOf(changed, table);
  const last = keyOf(table) ? rows.findLastIndex(({ cells }) => folded(cells[keyOf(table)]) === folded(part)) : -1;
  const index = last < 0 ? rows.length : last + 1;
  if (index === rows.length) addRow(changed, table);
  else arrangeRows(changed, table, [...rows.keys()].toSpliced(index, 0, null), (column) => quantityOf(column)?.table);
  putInPart(changed, table, index, part);
  return index;
}

export function putInPart(changed, table, index, part = chosenPart()) {
  if (!keyOf(table) || !part) return;
  changed.tables[table].units[keyOf(table)] ??= "";
  changed.tables[table].rows[index].cells[keyOf(table)] = part;
}

// Within an edit: adds a part with the first rows of its tables.
export function addPart(changed) {
  const { table, keys } = form.parts;
  const names = namesOfRows(table, changed);
  const nameFor = (number) => `${labelOf(Object.values(keys)[0])} ${number}`;
  let number = names.length + 1;
  while (names.includes(nameFor(number))) number += 1;
  const { rows } = tableOf(changed, table);
  // The parts that so far were only named in other tables keep their places before it.
  for (const name of [...names.slice(rows.length), nameFor(number)]) rows[addRow(changed, table) - 1].name = name;
  for (const { name, first_rows: count } of form.tables.filter((each) => each.name in keys)) {
    for (let row = 0; row < count; row += 1) addOwnRow(changed, name, nameFor(number));
  }
}

export function showPart(name) {
  const index = namesOfRows(form.parts.table).findIndex((each) => folded(each) === folded(name));
  if (index < 0 || folded(name) === folded(chosenPart())) return;
  work.part = index;
  view.openRow = null;
  refresh();
}

export function partChooser() {
  const tab = (name, index) =>
    button(isolated(name), () => showPart(name), { name: `part/${index}`, "aria-pressed": name === chosenPart() });
  function add() {
    work.part = namesOfRows(form.parts.table).length;
    edit(addPart);
  }
  const adding = button("+", add, { name: "add-part", "aria-label": say("add_part"), title: say("add_part"), disabled: caseColumn() > 0 });
  const tabs = namesOfRows(form.parts.table).map(tab);
  return make("p", { id: "parts", role: "group", "aria-label": titleOf(form.parts.table) }, ...tabs, adding);
}

// A renamed row keeps the cells that name it.
onEdit((before, after) => {
  for (const [table, { rows }] of Object.entries(after.tables)) {
    const earlier = before.tables[table]?.rows ?? [];
    const renamed = [...rows.keys()].filter((index) => rows[index].name !== earlier[index]?.name);
    if (rows.length !== earlier.length || renamed.length !== 1) continue;
    const [from, to] = [earlier, rows].map((each) => each[renamed[0]].name || `${renamed[0] + 1}`);
    for (const { cells } of Object.values(after.tables).flatMap((each) => each.rows)) {
      const naming = Object.keys(cells).filter((column) => quantityOf(column)?.row_of === table);
      for (const column of naming) if (folded(cells[column]) === folded(from)) cells[column] = to;
    }
  }
});

// Within an edit: the order of each table's rows once a part is removed.
export function rowsWithout(changed, part) {
  const kept = (table, key) => [...(changed.tables[table]?.rows.entries() ?? [])].filter(([, { cells }]) => folded(cells[key]) !== folded(part));
  const tables = Object.entries(form.parts.keys).filter(([table]) => changed.tables[table]);
  return tables.map(([table, key]) => [table, kept(table, key).map(([index]) => index)]);
}
