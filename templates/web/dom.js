// Elements from the server's data. Nothing here parses markup, so a user's text stays text.
const TAGS = { variable: "i", below: "sub", above: "sup", strong: "strong", code: "code" };

export const byId = (id) => document.getElementById(id);

export function make(tag, properties = {}, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

export function inlines(nodes) {
  return nodes.map((node) =>
    typeof node === "string"
      ? node
      : make(TAGS[node.look] ?? "span", { className: node.look }, ...inlines(node.content)),
  );
}

export function problemList(problems, place = (text) => make("code", {}, text)) {
  const item = (each) =>
    make("li", {}, ...(each.place ? [place(each.place), " "] : []), make("span", {}, each.text));
  return make("ul", { className: "problems" }, ...problems.map(item));
}

// Tells why something that was asked for was not done.
export function notify(refusal) {
  byId("notice-text").replaceChildren(problemList(refusal.problems));
  if (!byId("notice").open) byId("notice").showModal();
}

// Keeps the field that is being typed in where it is, however much changes above it.
export function holdingStill(change) {
  const focused = document.activeElement;
  const before = focused.getBoundingClientRect().top;
  change();
  if (focused.closest("#inputs")) scrollBy(0, focused.getBoundingClientRect().top - before);
}
