// What the server says of the fields for the chosen methods (web/form_fields.py).
import { plainText } from "./dom.js";
import { textAt } from "./draft.js";
import { say } from "./server.js";
import { draft } from "./work.js";

export const form = { quantities: {}, groups: [], tables: [], sketches: [] };

export const defaultUnit = (name) => form.quantities[name]?.units[0]?.[0] ?? "";

export const labelOf = (name) => plainText(form.quantities[name]?.label ?? [name]);

export const titleOf = (table) => form.tables.find(({ name }) => name === table)?.title ?? table;

export const rowName = (table, index) => draft().tables[table]?.rows[index]?.name || `${+index + 1}`;

export const unitLabel = (name, unit) => new Map(form.quantities[name]?.units).get(unit) ?? unit;

// The words for a field, a row or a table, as in the list of what is still needed.
export function describe(path) {
  const [area, name, part, key, , column] = path.split("/");
  if (area === "inputs") {
    const inCase = part === "values" && key > 0 ? ` (${textAt(draft(), `cases/${key}`)})` : "";
    return labelOf(name) + inCase;
  }
  if (area === "tables") {
    if (!part) return `${titleOf(name)}: ${say("needed_rows")}`;
    if (part === "units") return `${titleOf(name)}: ${labelOf(key)}`;
    const what = column in form.quantities ? labelOf(column) : "";
    const blank = path.split("/").length === 4 ? say("needed_row") : "";
    return [`${titleOf(name)} › ${rowName(name, key)}`, what || blank].filter(Boolean).join(": ");
  }
  if (area === "cases") return say("case_name");
  return say(`form_${(name ?? area).split(".")[0]}`);
}
