// What is unfolded in the editor. It is no part of the work, so undo leaves it alone.
export const view = { cellsInLine: 8 };
export const PAGE_ROWS = 25;

export function resetView(redraw) {
  Object.assign(view, {
    redraw,
    shown: new Set(), // the optional inputs that stay in sight although empty
    unfolded: new Set(), // the inputs whose remarks are in sight
    allInputs: false,
    shownCells: new Set(), // the same for cells, by path
    openRow: null, // the path of the row whose panel is open
    firstRows: {}, // by table: the first row of the page that is shown
  });
}

export function toggle(set, key) {
  if (!set.delete(key)) set.add(key);
  view.redraw();
}
