// Moves between the cells of a table by the keys that do so in a spreadsheet.
import { caseColumn } from "./cases.js";
import { addOwnRow, shownRows } from "./parts.js";
import { actOnRow, controlsOf, focusCell } from "./rows.js";
import { edit } from "./work.js";

const WITH_ALT = { ArrowUp: "up", ArrowDown: "down", KeyI: "insert", KeyC: "copy" };
let tabbedFrom = null; // Enter returns under the cell where a run of Tab began

addEventListener("pointerdown", () => (tabbedFrom = null));

export function onTableKey(event, table) {
  const { target, key, shiftKey } = event;
  const row = target.closest(".row");
  const controls = controlsOf(row);
  const [index, place] = [+row.dataset.index, controls.indexOf(target)];
  if (place < 0 || event.ctrlKey || event.metaKey || event.isComposing) return;
  const own = target.dataset.key;
  if (event.altKey) {
    // In a list, Alt and an arrow open it.
    if (!WITH_ALT[event.code] || (target.tagName === "SELECT" && key.startsWith("Arrow"))) return;
    event.preventDefault();
    return actOnRow(table, index, WITH_ALT[event.code], own);
  }
  function along(by, cells = controls) {
    cells[place + by]?.focus();
    cells[place + by]?.select?.();
    return Boolean(cells[place + by]);
  }
  const beside = (by) => shownRows(table)[shownRows(table).indexOf(index) + by];
  function enter() {
    const isBegun = controls.some((each) => each.value);
    if (beside(1) === undefined && isBegun && !shiftKey && caseColumn() === 0) edit((changed) => addOwnRow(changed, table));
    focusCell(table, beside(shiftKey ? -1 : 1), tabbedFrom ?? own, place);
    return true;
  }
  function toUnit() {
    target.parentNode.querySelector(".unit")?.focus();
    return true;
  }
  const isOnButton = own === "more";
  const moves = {
    Tab: () =>
      !isOnButton &&
      (shiftKey
        ? along(-1) || focusCell(table, beside(-1), null, Infinity)
        : along(1, controls.slice(0, -1)) || focusCell(table, beside(1))),
    Enter: () => !isOnButton && enter(),
    ArrowUp: () => !target.list && (focusCell(table, beside(-1), own, place) || toUnit()),
    ArrowDown: () => !target.list && (focusCell(table, beside(1), own, place) || true),
    ArrowLeft: () => !shiftKey && leaves(target, 0) && (along(-1) || true),
    ArrowRight: () => !shiftKey && leaves(target, target.value.length) && (along(1) || true),
  };
  if (!moves[key]?.()) return;
  event.preventDefault();
  const staysInRow = key === "Tab" && document.activeElement.closest(".row") === row;
  tabbedFrom = staysInRow ? (tabbedFrom ?? own) : null;
}

// An arrow moves the caret inside a text, and leaves the cell from its end or if all is selected.
function leaves({ selectionStart: start, selectionEnd: end, value }, edge) {
  return start === undefined || (start === edge && end === edge) || end - start === value.length;
}
