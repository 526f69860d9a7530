// A field for each value cell of the workbook, and the choice of the case that they belong to.
import { byId, inlines, make } from "./dom.js";
import { say } from "./server.js";

const WIDEST_FIELD = 14;
let shown = [];

export function showFields(groups, onChange) {
  shown = [];
  function row(field) {
    const id = `field-${shown.length}`;
    const input = make("input", {
      id,
      name: field.cell,
      autocomplete: "off",
      spellcheck: false,
      oninput: () => onChange(field, input.value.trim()),
    });
    const remark = make("span", { id: `${id}-remark`, className: "remark" });
    input.setAttribute("aria-describedby", `${id}-unit ${remark.id}`);
    shown.push({ field, input, remark });
    return make(
      "div",
      { className: field.choices.length ? "field worded" : "field" },
      make("label", { htmlFor: id }, ...inlines([...field.label, "\u00a0", field.symbol])),
      input,
      make("span", { id: `${id}-unit`, className: "unit" }, field.unit),
      ...suggestions(input, field.choices),
      remark,
    );
  }
  const group = ({ title, row: name, fields }) =>
    make("fieldset", {}, make("legend", {}, name ? `${title}: ${name}` : title), ...fields.map(row));
  byId("fields").replaceChildren(...groups.map(group));
  byId("inherits").hidden = !shown.some(({ field }) => field.inherits);
}

function suggestions(input, choices) {
  if (!choices.length) return [];
  const id = `${input.id}-choices`;
  input.setAttribute("list", id);
  return [make("datalist", { id }, ...choices.map((choice) => new Option(choice)))];
}

// Shows in each field its cell's text, and under it the problems or what it held at first.
export function markFields(changes, texts, problems) {
  const textOf = ({ cell, text }) => changes[cell] ?? texts[cell] ?? text;
  for (const { field, input, remark } of shown) {
    const own = problems.filter(({ place }) => place === field.cell).map(({ text }) => text);
    const isChanged = textOf(field) !== field.text;
    const before = field.text ? say("was", field) : say("was_empty");
    if (input.value.trim() !== textOf(field)) input.value = textOf(field);
    input.placeholder = field.inherits ? textOf(field.inherits) : "";
    // A number that is cut off would be misread.
    const letters = Math.min((input.value || input.placeholder).length, WIDEST_FIELD);
    input.style.setProperty("--letters", letters);
    input.ariaInvalid = own.length ? "true" : null;
    input.classList.toggle("changed", isChanged);
    remark.textContent = own.join(" ") || (isChanged ? before : "");
  }
}

// The address of a problem leads to its field, if the cell has one among those shown.
export function linkCells() {
  for (const button of document.querySelectorAll("button.cell")) {
    const input = shown.find(({ field }) => field.cell === button.textContent)?.input;
    button.disabled = !input;
    button.onclick = () => input.focus();
  }
}

// By name where the cases are listed, and by number in a batch. The control is kept while it is
// of the right kind, lest it lose the focus.
export function showCaseChoice(cases, count, current, onChoose) {
  const holder = byId("case-choice");
  holder.hidden = count < 2;
  const isListed = cases.length === count;
  const tag = isListed ? "select" : "input";
  if (!holder.querySelector(tag)) {
    holder.replaceChildren(make("label", {}, make("span"), make(tag, { id: "case" })));
  }
  const control = byId("case");
  control.previousSibling.textContent = isListed ? say("case") : say("case_number", { count });
  if (isListed) {
    control.length = count;
    cases.forEach((text, at) => Object.assign(control[at], { value: at + 1, text }));
  } else {
    Object.assign(control, { type: "number", min: 1, max: count, required: true });
  }
  control.value = current + 1;
  control.onchange = () => {
    if (control.checkValidity()) onChoose(control.value - 1);
    else control.value = current + 1;
  };
}
