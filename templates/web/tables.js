// The tables: those of the methods, own materials and parts, cases as rows, and translations.
import { caseColumn } from "./cases.js";
import { button, make } from "./dom.js";
import { PAGE_ROWS, view } from "./editor_view.js";
import { form } from "./form.js";
import { addOwnRow, shownRows } from "./parts.js";
import { pasteRows } from "./paste.js";
import { allKeys, focusCell, isUsable, keysOfRow, tableRow } from "./rows.js";
import { say } from "./server.js";
import { onTableKey } from "./table_keys.js";
import { edit } from "./work.js";

export function tableEditor({ name, title }) {
  const part = make("fieldset", { id: `table-${name}` }, make("legend", {}, title));
  function add() {
    edit((changed) => addOwnRow(changed, name));
    focusCell(name, shownRows(name).at(-1));
  }
  const adding = button(say("add_row"), add, { name: `tables/${name}`, disabled: caseColumn() > 0 });
  const tools = make("p", { className: "buttons" }, adding);
  if (shownRows(name).length) {
    part.append(grid(name));
    tools.append(...pager(name));
  }
  if (name !== form.parts?.table) part.append(tools);
  return part;
}

// If the columns of all rows fit side by side, they stand under one line of captions. Otherwise each
// row has only its own, under captions wherever they differ from those above.
function grid(table) {
  const count = shownRows(table).length;
  if (!(view.firstRows[table] < count)) view.firstRows[table] = 0;
  const indexes = shownRows(table).slice(view.firstRows[table], view.firstRows[table] + PAGE_ROWS);
  const own = indexes.map((index) => keysOfRow(table, index));
  const union = allKeys(table).filter((key) => own.some((keys) => keys.includes(key)));
  const places = own.map((keys) => (union.length <= view.cellsInLine ? union : keys));
  const rows = indexes.map((index, at) => {
    const isLikeAbove = `${places[at]}` === `${places[at - 1]}` && places[at].length <= view.cellsInLine;
    const cells = places[at].filter((key) => own[at].includes(key) || isUsable(table, index, key));
    return tableRow(table, index, places[at], cells, !isLikeAbove);
  });
  const element = make("div", { className: "grid" }, ...rows);
  element.style.setProperty("--cells", Math.min(view.cellsInLine, Math.max(...places.map(({ length }) => length))));
  element.onkeydown = (event) => onTableKey(event, table);
  element.onpaste = (event) => pasteRows(event, table);
  return element;
}

function pager(table) {
  const [count, first] = [shownRows(table).length, view.firstRows[table]];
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
