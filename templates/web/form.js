// What the server says of the fields for the chosen methods (web/form_fields.py).
import { isolated, plainText } from "./dom.js";
import { splitCellName, textAt } from "./draft.js";
import { say } from "./server.js";
import { draft } from "./work.js";

export const form = { quantities: {}, shown_for: {}, usable_for: {}, groups: [], tables: [], sketches: [] };

export const quantityOf = (name) => form.quantities[splitCellName(name)[0]];

export const defaultUnit = (name) => quantityOf(name)?.units[0]?.[0] ?? "";

export function labelOf(name) {
  const [quantity, [, index]] = [quantityOf(name), splitCellName(name)];
  if (!quantity) return name;
  return plainText(quantity.label) + (index === null ? "" : ` (${rowName(quantity.table, index)})`);
}

// Each option is { id, spellings }.
export const optionFor = (options, text = "") =>
  options.find(({ id, spellings = [id] }) => spellings.some((each) => each.toLowerCase() === text.toLowerCase()));

export const choiceOf = (name, text) => optionFor(quantityOf(name)?.choices ?? [], text)?.id;

export const titleOf = (table) => form.tables.find(({ name }) => name === table)?.title ?? table;

export const rowName = (table, index) => isolated(draft().tables[table]?.rows[index]?.name || +index + 1);

export const unitLabel = (name, unit) => new Map(quantityOf(name)?.units).get(unit) ?? unit;

export function describeRow(table, index) {
  const part = draft().tables[table]?.rows[index]?.cells[form.parts?.keys[table]];
  return [part && isolated(part), titleOf(table), rowName(table, index)].filter(Boolean).join(" › ");
}

// The words for a field, a row or a table, as in the list of what is still needed.
export function describe(path) {
  const [area, name, part, key, , column] = path.split("/");
  if (area === "inputs") {
    const inCase = part === "values" && key > 0 ? ` (${isolated(textAt(draft(), `cases/${key}`))})` : "";
    return labelOf(name) + inCase;
  }
  if (area === "tables") {
    if (!part) return `${titleOf(name)}: ${say("needed_rows")}`;
    if (part === "units") return `${titleOf(name)}: ${labelOf(key)}`;
    const what = column && quantityOf(column) ? labelOf(column) : "";
    const blank = path.split("/").length === 4 ? say("needed_row") : "";
    return [describeRow(name, key), what || blank].filter(Boolean).join(": ");
  }
  if (area === "cases") return say("case_name");
  return say(`form_${(name ?? area).split(".")[0]}`);
}
