// Reads and changes a draft (workbook/editing/draft.py). A path is a text's place in it.
export const MATERIAL = "material";
export const [MATERIALS, CASES, TRANSLATIONS] = ["@materials", "@cases", "@translations"];

export const valuePath = (name, caseIndex) => `inputs/${name}/values/${caseIndex}`;
export const rowPath = (table, index) => `tables/${table}/rows/${index}`;
export const cellPath = (table, index, column) => `${rowPath(table, index)}/cells/${column}`;

export const at = (draft, path) => path.split("/").reduce((part, key) => part?.[key], draft);
export const textAt = (draft, path) => at(draft, path) ?? "";

export function newDraft(name, methods, language) {
  const empty = { title: {}, cases: [""], inputs: {}, tables: {}, typed_over: [] };
  return { name: `${name}.xlsx`, methods, settings: { language }, ...empty };
}

export function inputOf(draft, name, unit) {
  return (draft.inputs[name] ??= { values: draft.cases.map(() => ""), unit, remarks: {} });
}

export const tableOf = (draft, name) => (draft.tables[name] ??= { units: {}, rows: [] });

export const addRow = (draft, name) =>
  tableOf(draft, name).rows.push({ name: "", cells: {}, remarks: {} });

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
    const row = inputOf(draft, name, unitOf(name));
    if (part !== "remarks" && row.values.some(Boolean)) rows = [row];
    if (key === "source") row.unconfirmed_source = "";
  } else if (area === "tables") {
    const table = tableOf(draft, name);
    if (part === "units") rows = table.rows.filter(({ cells }) => cells[key]);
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

// Inputs such as load_torque[2] follow their row, or go with it.
export function removeRow(draft, name, index, tableOfColumn) {
  draft.tables[name].rows.splice(index, 1);
  const inputs = {};
  for (const [input, row] of Object.entries(draft.inputs)) {
    const [, column, number] = /^(\w+)\[(\d+)\]$/.exec(input) ?? [];
    if (!column || tableOfColumn(column) !== name || number <= index) inputs[input] = row;
    else if (number > index + 1) inputs[`${column}[${number - 1}]`] = row;
  }
  draft.inputs = inputs;
}

export function addCase(draft, nameFor) {
  draft.cases[0] ||= nameFor(1);
  let number = draft.cases.length + 1;
  while (draft.cases.includes(nameFor(number))) number += 1;
  draft.cases.push(nameFor(number));
  for (const row of Object.values(draft.inputs)) row.values.push("");
}

// The cases that took a value from the first keep it when that is removed.
export function removeCase(draft, index) {
  draft.cases.splice(index, 1);
  for (const row of Object.values(draft.inputs)) {
    const [removed] = row.values.splice(index, 1);
    if (index > 0 || removed === row.values[0]) continue;
    const kept = row.values.map((value) => value || removed);
    row.values = kept.map((value, each) => (each && value === kept[0] ? "" : value));
  }
}
