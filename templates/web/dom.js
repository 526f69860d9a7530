// Makes elements from the server's data. A user's text is never parsed as markup.
const TAGS = { variable: "i", below: "sub", above: "sup", strong: "strong", code: "code" };

export const byId = (id) => document.getElementById(id);

// A property with a dash, such as aria-label or data-ref, is set as an attribute.
export function make(tag, properties = {}, ...children) {
  const element = document.createElement(tag);
  for (const [key, value] of Object.entries(properties)) {
    if (key.includes("-")) element.setAttribute(key, value);
    else element[key] = value;
  }
  element.append(...children.filter(Boolean));
  return element;
}

export const button = (text, onclick, properties = {}) =>
  make("button", { type: "button", onclick, ...properties }, text);

// A user's text, such that its direction cannot turn the words around it.
export function isolated(text) {
  const plain = `${text}`.replace(/[\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]/g, "");
  return /[\u0590-\u08ff\ufb1d-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u.test(plain) ? `\u2068${plain}\u2069` : plain;
}

// Makes the elements of the looks that other modules own, from the node.
export const looks = {};

// With `traced`, each number is a button that trace.js answers.
export function inlines(nodes, traced = false) {
  return nodes.map((node) => {
    if (typeof node === "string") return node;
    if (looks[node.look]) return looks[node.look](node);
    const content = inlines(node.content, traced);
    if (traced && node.ref) {
      return make("button", { className: `${node.look} traced`, "data-ref": node.ref }, ...content);
    }
    return make(TAGS[node.look] ?? "span", { className: node.look }, ...content);
  });
}

export const plainText = (nodes) =>
  nodes.map((node) => (typeof node === "string" ? node : plainText(node.content))).join("");

// The server draws the SVG and escapes its texts; the page's policy lets no script run in it.
export function figure({ svg, caption, where }) {
  const drawing = new DOMParser().parseFromString(svg, "image/svg+xml").documentElement;
  return make("figure", {}, drawing, plainText(caption) && make("figcaption", {}, where && make("strong", {}, `${where}. `), ...inlines(caption)));
}

export function problemList(problems) {
  const item = ({ place, label = place, text }) => make("li", {}, label && make("strong", {}, label), " ", text);
  return make("ul", { className: "problems" }, ...problems.map(item));
}

export function verdictLine(state, headline, ...rest) {
  const first = make("strong", { className: state }, headline);
  return make("p", { className: `verdict is-${state}` }, first, ...rest);
}

// Tells why something that was asked for was not done.
export function notify(refusal) {
  byId("notice-text").replaceChildren(problemList(refusal.problems));
  if (!byId("notice").open) byId("notice").showModal();
}

// A line in the corner that fades by itself.
export function announce(text) {
  byId("status").replaceChildren(make("p", {}, text));
}

export function showDialog(title, ...content) {
  byId("dialog-title").textContent = title;
  byId("dialog-body").replaceChildren(...content);
  if (!byId("dialog").open) byId("dialog").showModal();
}

// Keeps the focus, the caret and the field's place on the screen, whatever is drawn anew.
export function keepingFocus(redraw) {
  const before = document.activeElement;
  if (!before.closest("#inputs") || !before.name) return redraw();
  const { name, selectionStart, selectionEnd } = before;
  const top = before.getBoundingClientRect().top;
  redraw();
  const after = before.isConnected ? before : document.getElementsByName(name)[0];
  if (!after) return;
  if (after !== before) {
    after.focus({ preventScroll: true });
    if (selectionStart != null) after.setSelectionRange(selectionStart, selectionEnd);
  }
  scrollBy(0, after.getBoundingClientRect().top - top);
}
