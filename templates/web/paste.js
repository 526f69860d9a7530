// Puts rows that were copied in a spreadsheet into a table, from the cell that has the focus.
import { caseColumn } from "./cases.js";
import { putTyped } from "./controls.js";
import { button, byId, isolated, make, notify, showDialog } from "./dom.js";
import { quantityOf } from "./form.js";
import { addOwnRow, keyOf, shownRows } from "./parts.js";
import { allKeys, columnIn, fieldPath, furtherKeys, isCommon, keyLabel, keysOfRow } from "./rows.js";
import { call, refusal, say } from "./server.js";
import { edit } from "./work.js";

const LEFT_OUT = "-";
const SAMPLES = 3;

// A spreadsheet parts cells by tabs, and quotes one that holds a line end. An empty line is a row.
function parseRows(event) {
  const text = event.clipboardData.getData("text/plain").replace(/\r\n?/g, "\n").replace(/\n?$/, "\n");
  const rows = [[]];
  for (const [, quoted, plain, end] of text.matchAll(/(?:"((?:[^"]|"")*)"(?=[\t\n])|([^\t\n]*))([\t\n])/gy)) {
    rows.at(-1).push((quoted?.replaceAll('""', '"') ?? plain).trim());
    if (end === "\n") rows.push([]);
  }
  return rows.slice(0, -1);
}

// A browser would join several cells into one text, and 36 and 250 into 36 250.
byId("fields").onpaste = (event) => {
  if (!event.target.matches(".numeric") || parseRows(event).flat().filter(Boolean).length < 2) return;
  event.preventDefault();
  notify(refusal("paste_one_value"));
};

export async function pasteRows(event, table) {
  const [copied, start] = [parseRows(event), event.target.dataset.key];
  if (copied.flat().length < 2 || !start) return;
  event.preventDefault();
  const first = +event.target.closest(".row").dataset.index;
  const keys = new Set([...allKeys(table), ...furtherKeys(table)]);
  const [columns, further_columns] = [allKeys, furtherKeys].map((of) => of(table).map(columnIn).filter(Boolean));
  const answer = await call("draft/paste", { options: { table, columns, further_columns, rows: copied } });
  if (answer.problems) return notify(answer);
  const { rows, headings } = answer;
  const targets = headings ?? targetsInOrder(table, first, start, rows[0].length);
  const isUsed = (_, position) => rows.some((row) => row[position]);
  const isSure = ({ key, isGuess }) => keys.has(key) && !isGuess;
  const put = () => putRows(table, first, rows, targets);
  if (targets.every((target, position) => isSure(target) || !isUsed(target, position))) {
    for (const target of targets) if (!isSure(target)) target.key = LEFT_OUT;
    put();
  } else {
    askForColumns(targets, rows, [...keys], put);
  }
}

// Past the columns that every row has, the place of a value depends on its row's kind.
function targetsInOrder(table, first, start, count) {
  const shown = keysOfRow(table, first);
  const keys = shown.includes(start) ? shown.slice(shown.indexOf(start)) : [start];
  const common = allKeys(table).slice(allKeys(table).indexOf(start)).filter((key) => key !== `cells/${keyOf(table)}`);
  const isGuess = (position) => position > 0 && !common.slice(0, position + 1).every((key) => isCommon(table, key));
  return Array.from({ length: count }, (_, position) => ({ key: keys[position] ?? "", isGuess: isGuess(position) }));
}

function askForColumns(targets, rows, keys, put) {
  const confirm = button(say("paste"), () => (byId("dialog").close(), put()), { id: "paste", className: "main" });
  const reason = make("p", { className: "fail", role: "status" });
  function check() {
    const chosen = targets.map(({ key }) => key).filter((key) => key !== LEFT_OUT);
    reason.textContent = targets.map(({ key, refused }) => refused?.[key] ?? "").join("");
    confirm.disabled = chosen.includes("") || new Set(chosen).size < chosen.length || reason.textContent !== "";
  }
  function line(target, position) {
    const samples = rows.map((row) => row[position]).filter(Boolean).slice(0, SAMPLES);
    if (!keys.includes(target.key)) target.key = samples.length ? "" : LEFT_OUT;
    const options = [["", say("paste_choose")], ...keys.map((key) => [key, keyLabel(key)]), [LEFT_OUT, say("paste_leave")]];
    const chooser = make("select", { name: `paste-${position}` }, ...options.map(([id, text]) => new Option(text, id)));
    chooser.value = target.key;
    chooser.onchange = () => {
      target.key = chooser.value;
      check();
    };
    const heading = make("strong", {}, isolated(target.text || say("paste_column", { number: position + 1 })));
    const values = make("span", { className: "quiet" }, samples.map(isolated).join("; "));
    return make("label", {}, make("span", {}, heading, values), chooser);
  }
  const lines = make("div", { id: "paste-columns" }, ...targets.map(line));
  check();
  showDialog(say("paste_title"), make("p", {}, say("paste_question")), lines, reason, confirm);
}

function putRows(table, first, all, targets) {
  const below = shownRows(table).filter((index) => index >= first);
  // Empty lines at the end clear the cells that they cover, but add no rows.
  const rows = all.slice(0, Math.max(below.length, all.findLastIndex((row) => row.some(Boolean)) + 1));
  const indexes = below.slice(0, rows.length);
  const used = [...targets.entries()].filter(([, { key }]) => key !== LEFT_OUT);
  const isShared = ([, { key, unit }]) => unit || indexes.some((index) => !fieldPath(table, index, key));
  if (caseColumn() > 0 && (rows.length > below.length || used.some(isShared))) return notify(refusal("paste_in_case"));
  edit((changed) => {
    const own = changed.tables[table];
    const kept = own.rows.filter((_, index) => !indexes.includes(index));
    while (indexes.length < rows.length) indexes.push(addOwnRow(changed, table));
    for (const [position, { key, unit: typedUnit }] of used) {
      const column = columnIn(key);
      const unit = column && quantityOf(column).units.length ? typedUnit : "";
      // A heading's unit must not change what the table's other rows mean.
      const isInUse = kept.some(({ cells }) => cells[column]);
      if (unit && !isInUse) putTyped(changed, `tables/${table}/units/${column}`, unit);
      const suffix = unit && unit !== own.units[column] && unit !== "-" ? ` ${unit}` : "";
      for (const [offset, row] of rows.entries()) {
        putTyped(changed, fieldPath(table, indexes[offset], key), row[position] && row[position] + suffix);
      }
    }
  });
}
