// What is unfolded in the editor. It is no part of the work, so undo leaves it alone.
export const view = {};

export function resetView(redraw) {
  Object.assign(view, {
    redraw,
    shown: new Set(), // the optional inputs and columns that stay in sight although empty
    unfolded: new Set(), // the inputs whose remarks are in sight
    allInputs: false,
    allColumns: {}, // by table
    firstRows: {}, // by table: the first row of the page that is shown
  });
}

export function toggle(set, key) {
  if (!set.delete(key)) set.add(key);
  view.redraw();
}
