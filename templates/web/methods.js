// A list of methods to tick. The start has one for the form, and the calculation has another.
import { inlines, make } from "./dom.js";
import { setup } from "./server.js";

export const tickedMethods = (list) => [...list.querySelectorAll(":checked")].map((box) => box.value);

export function tickMethods(list, ids) {
  for (const box of list.querySelectorAll("input")) box.checked = ids.includes(box.value);
}

export function showMethods(list) {
  const ticked = tickedMethods(list);
  const item = ({ id, title, purpose }) =>
    make(
      "label",
      {},
      make("input", { type: "checkbox", value: id }),
      make("span", {}, ...inlines(title)),
      make("span", { className: "quiet" }, ...inlines(purpose)),
    );
  list.replaceChildren(...setup.methods.map(item));
  tickMethods(list, ticked);
}
