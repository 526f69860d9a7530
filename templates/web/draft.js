// Reads and changes a draft (workbook/editing/draft.py). A path is a text's place in it.
export const [MATERIALS, CASES, TRANSLATIONS] = ["@materials", "@cases", "@translations"];

export const valuePath = (name, caseIndex) => `inputs/${name}/values/${caseIndex}`;
export const rowPath = (table, index) => `tables/${table}/rows/${index}`;
export const cellPath = (table, index, column) => `${rowPath(table, index)}/cells/${column}`;
// One cell of a table can be an input of its own, such as load_torque[2].
export const cellName = (column, index) => `${column}[${index + 1}]`;
export function splitCellName(name) {
  const [, column, number] = /^([\w.-]+)\[(\d+)\]$/.exec(name) ?? [];
  return column ? [column, number - 1] : [name, null];
}

export const at = (draft, path) => path.split("/").reduce((part, key) => part?.[key], draft);
export const textAt = (draft, path) => at(draft, path) ?? "";

export function newDraft(name, methods, language) {
  const empty = { title: {}, cases: [""], inputs: {}, tables: {}, typed_over: [], is_new: true };
  return { name: `${name}.xlsx`, methods, settings: { language }, ...empty };
}

export function inputOf(draft, name, unit) {
  return (draft.inputs[name] ??= { values: draft.cases.map(() => ""), unit, remarks: {} });
}

export const tableOf = (draft, name) => (draft.tables[name] ??= { units: {}, rows: [] });

const newRow = () => ({ name: "", cells: {}, remarks: {} });

export function addRow(draft, name) {
  draft.file_rows?.[name]?.push(null);
  return tableOf(draft, name).rows.push(newRow());
}

// The path that a text had when its file was read; the empty text for a new one.
export function pathInFile(draft, path) {
  const parts = path.split("/");
  const [named, numbered] = parts[0] === "inputs" ? [1, parts[2] === "values" && "cases"] : [5, parts[2] === "rows" && parts[1]];
  if (parts[named]) parts[named] = draft.file_inputs?.[parts[named]] ?? parts[named];
  if (draft.file_rows?.[numbered]) parts[3] = draft.file_rows[numbered][parts[3]] ?? "";
  return parts.includes("") ? "" : parts.join("/");
}

function putText(draft, path, text) {
  const keys = path.split("/");
  const last = keys.pop();
  keys.reduce((part, key) => part[key], draft)[last] = text;
}

// As a user changes it. `unitOf` gives the unit of an input or a column that is not there yet.
export function setText(draft, path, text, unitOf) {
  const [area, name, part, key, rowPart, column] = path.split("/");
  const isChanged = text !== textAt(draft, path);
  let rows = [];
  if (area === "inputs") {
    const [ofColumn, index] = splitCellName(name);
    const ofTable = index === null ? null : Object.values(draft.tables).find(({ units }) => ofColumn in units);
    const row = inputOf(draft, name, ofTable?.units[ofColumn] ?? unitOf(name));
    if (part !== "remarks" && row.values.some(Boolean)) rows = [row];
    if (key === "source") row.unconfirmed_source = "";
  } else if (area === "tables") {
    const table = tableOf(draft, name);
    if (part === "units") {
      rows = table.rows.filter(({ cells }) => cells[key]);
      // The values that cases have of their own stand under the same caption.
      const own = table.rows.map((_, index) => draft.inputs[cellName(key, index)]);
      for (const row of own) if (row && row.unit === table.units[key]) row.unit = text;
    }
    if (rowPart === "cells") {
      table.units[column] ??= unitOf(column);
      if (Object.values(table.rows[key].cells).some(Boolean)) rows = [table.rows[key]];
    }
    if (column === "source") table.rows[key].unconfirmed_source = "";
  }
  if (isChanged) rows.forEach(doubtSource);
  putText(draft, path, text);
}

// A source vouches for the value that it stood beside, and for no other.
function doubtSource(row) {
  if (!row.remarks.source) return;
  row.unconfirmed_source = row.remarks.source;
  row.remarks.source = "";
}

export function confirmSource(row) {
  row.remarks.source = row.unconfirmed_source;
  row.unconfirmed_source = "";
}

// `order` has each row's present index, null for a new row, and an index twice for a copy. Inputs
// such as load_torque[2] follow their row.
export function arrangeRows(draft, name, order, tableOfColumn) {
  const table = draft.tables[name];
  const isOriginal = (index, at) => index !== null && order.indexOf(index) === at;
  const inFile = draft.file_rows?.[name] ?? [...table.rows.keys()];
  draft.file_rows = { ...draft.file_rows, [name]: order.map((index, at) => (isOriginal(index, at) ? inFile[index] : null)) };
  table.rows = order.map((index, at) => {
    if (index === null) return newRow();
    return isOriginal(index, at) ? table.rows[index] : { ...structuredClone(table.rows[index]), name: "" };
  });

  const before = draft.file_inputs ?? {};
  const moved = {};
  draft.file_inputs = { ...before };
  function renamed(byName) {
    const entries = Object.entries(byName).map(([key, value]) => [key, value, ...splitCellName(key)]);
    const isOwn = ([, , column, index]) => index !== null && tableOfColumn(column) === name;
    const result = Object.fromEntries(entries.filter((entry) => !isOwn(entry)));
    for (const [key, value, column, index] of entries.filter(isOwn)) {
      draft.file_inputs[key] = "";
      for (const at of [...order.keys()].filter((each) => order[each] === index)) {
        result[cellName(column, at)] = structuredClone(value);
        moved[cellName(column, at)] = isOriginal(index, at) ? (before[key] ?? key) : "";
      }
    }
    return result;
  }
  draft.inputs = renamed(draft.inputs);
  const cases = name !== CASES && draft.tables[CASES];
  if (cases) {
    cases.units = renamed(cases.units);
    for (const row of cases.rows) row.cells = renamed(row.cells);
  }
  Object.assign(draft.file_inputs, moved);
}

export function addCase(draft, nameFor) {
  draft.cases[0] ||= nameFor(1);
  let number = draft.cases.length + 1;
  while (draft.cases.includes(nameFor(number))) number += 1;
  draft.cases.push(nameFor(number));
  draft.file_rows?.cases?.push(null);
  for (const row of Object.values(draft.inputs)) row.values.push("");
}

// The cases that took a value from the first keep it when that is removed.
export function removeCase(draft, index) {
  const inFile = draft.file_rows?.cases ?? [...draft.cases.keys()];
  draft.file_rows = { ...draft.file_rows, cases: inFile.toSpliced(index, 1) };
  draft.cases.splice(index, 1);
  for (const row of Object.values(draft.inputs)) {
    const [removed] = row.values.splice(index, 1);
    if (index > 0 || removed === row.values[0]) continue;
    const kept = row.values.map((value) => value || removed);
    row.values = kept.map((value, each) => (each && value === kept[0] ? "" : value));
  }
}
