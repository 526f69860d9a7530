// Puts rows that were copied in a spreadsheet into a table, from the cell that has the focus.
import { putTyped } from "./controls.js";
import { notify } from "./dom.js";
import { addRow, rowPath } from "./draft.js";
import { form, labelOf } from "./form.js";
import { refusal, say } from "./server.js";
import { edit } from "./work.js";

const REMARKS = ["source", "note"];

// A spreadsheet parts cells by tabs, and quotes one that holds a line end.
export function parseRows(text) {
  const rows = [[]];
  const cell = /(?:"((?:[^"]|"")*)"(?=[\t\n])|([^\t\n]*))([\t\n])/gy;
  for (const [, quoted, plain, end] of `${text.replaceAll("\r", "")}\n`.matchAll(cell)) {
    rows.at(-1).push((quoted?.replaceAll('""', '"') ?? plain).trim());
    if (end === "\n") rows.push([]);
  }
  return rows.filter((row) => row.some(Boolean));
}

// `layout` holds the columns that are shown, and `all` those that a heading may name.
export function pasteRows(event, layout, all) {
  const rows = parseRows(event.clipboardData.getData("text/plain"));
  const path = event.target.closest("td")?.firstChild.name ?? "";
  if (rows.flat().length < 2 || !path.startsWith("tables/")) return;
  event.preventDefault();
  const [, , , first, ...key] = path.split("/");
  const targets = targetsByHeading(rows, all) ?? targetsInOrder(rows, layout, key.join("/"));
  if (targets.problems) return notify(targets);
  edit((changed, state) => {
    const table = changed.tables[layout.table];
    const kept = table.rows.filter((_, index) => index < first || index >= +first + rows.length);
    while (table.rows.length < +first + rows.length) addRow(changed, layout.table);
    targets.forEach(({ key, column, unit }, position) => {
      // A heading's unit must not change what the table's other rows mean.
      const isInUse = kept.some(({ cells }) => cells[column]);
      if (unit && !isInUse) putTyped(changed, state, `tables/${layout.table}/units/${column}`, unit);
      const suffix = unit && unit !== table.units[column] && unit !== "-" ? ` ${unit}` : "";
      rows.forEach((row, offset) => {
        const text = row[position] ? row[position] + suffix : "";
        if (key) putTyped(changed, state, `${rowPath(layout.table, +first + offset)}/${key}`, text);
      });
    });
  });
}

function targetsInOrder(rows, { columns, hasNames, remarks }, start) {
  const keys = hasNames ? ["name"] : [];
  keys.push(...columns.map((name) => `cells/${name}`), ...remarks.map((key) => `remarks/${key}`));
  const targets = keys.slice(keys.indexOf(start)).map((key) => ({ key }));
  const count = Math.max(...rows.map((row) => row.findLastIndex(Boolean) + 1));
  if (count > targets.length) return refusal("paste_too_wide", { count, room: targets.length });
  return targets.slice(0, Math.max(...rows.map((row) => row.length)));
}

// Takes the first row off if it holds headings, such as "load_torque [N·m]"; else gives null.
function targetsByHeading(rows, all) {
  const targets = rows[0].map((heading) => targetOf(heading, all));
  if (rows.length < 2 || !targets.some(({ column }) => column)) return null;
  const headings = rows.shift();
  const firstColumn = targets.findIndex(({ column }) => column);
  for (const [position, target] of targets.entries()) {
    if (target.key || !rows.some((row) => row[position])) continue;
    const mayNameRows = position < firstColumn && !/\[/.test(headings[position]);
    if (!mayNameRows || targets.some(({ key }) => key === "name")) {
      return refusal("paste_unknown_heading", { name: headings[position] });
    }
    target.key = "name";
  }
  return targets;
}

function targetOf(heading, all) {
  const [, name, unit] = /^(.*?)\s*(?:\[([^\]]*)\])?$/.exec(heading.split("\n").at(-1).trim());
  const isNamed = (...spellings) => spellings.some((each) => each.toLowerCase() === name.toLowerCase());
  const column = all.find((each) => isNamed(each, labelOf(each)));
  if (column) return { key: `cells/${column}`, column, unit: form.quantities[column].units[0] && unit };
  const remark = REMARKS.find((key) => isNamed(key, say(`form_${key}`)));
  return { key: remark && `remarks/${remark}` };
}
