// Opens the chain behind a value. Each link lists its lines and the links that it rests on.
const packed = Uint8Array.from(atob(document.getElementById("chains").textContent), (c) => c.charCodeAt(0));
const unpacked = new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"));
const { links, words, lines: markup } = await new Response(unpacked).json();
const template = document.createElement("template");
template.innerHTML = markup;
const lines = [...template.content.children];
const dialog = document.getElementById("chain");
const shown = document.getElementById("chain-links");

function make(tag, ...children) {
  const element = document.createElement(tag);
  element.append(...children);
  return element;
}

// A long chain opens only so far. The rest is built as it is opened.
const MAX_OPEN_DEPTH = 6;
const MAX_OPEN_LINKS = 150;

function chain(ref, seen, depth = 0) {
  const [heading, ...rest] = links[ref].lines.map((at) => lines[at].cloneNode(true));
  if (seen.has(ref)) {
    heading.append(` (${words.see_above})`);
    heading.className = "above-already";
    return heading;
  }
  seen.add(ref);
  const { uses } = links[ref];
  const body = make("div", ...rest);
  const details = make("details", make("summary", heading), body);
  const addUses = (level) => body.append(...uses.map((used) => chain(used, seen, level)));
  details.open = !depth || !uses.length || (depth < MAX_OPEN_DEPTH && seen.size < MAX_OPEN_LINKS);
  if (details.open) addUses(depth + 1);
  else details.addEventListener("toggle", () => addUses(MAX_OPEN_DEPTH), { once: true });
  return details;
}

// A printed number points into its link: /cases/0/values/x/shown belongs to /cases/0/values/x.
function linkOf(ref) {
  while (ref && !Object.hasOwn(links, ref)) ref = ref.slice(0, Math.max(ref.lastIndexOf("/"), 0));
  return ref;
}

function explain(ref) {
  shown.replaceChildren(chain(ref, new Set()));
  dialog.showModal();
  dialog.scrollTop = 0;
}

for (const printed of document.querySelectorAll("[data-ref]")) {
  const ref = linkOf(printed.dataset.ref);
  if (!ref) continue;
  printed.addEventListener("click", () => explain(ref));
  if (/\/(arithmetic|attempt)$/.test(printed.dataset.ref)) continue;
  printed.classList.add("explained");
  printed.tabIndex = 0;
  printed.setAttribute("role", "button");
  printed.setAttribute("aria-haspopup", "dialog");
  printed.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" && event.key !== " ") return;
    event.preventDefault();
    explain(ref);
  });
}

// Paper has no clicks.
addEventListener("beforeprint", () => document.querySelectorAll(".fold").forEach((fold) => (fold.open = true)));

document.getElementById("chain-title").textContent = words.dialog_title;
dialog.querySelector("button").textContent = words.close;
dialog.addEventListener("click", (event) => event.target === dialog && dialog.close());
const hint = make("p", words.dialog_hint);
hint.className = "quiet hint";
document.querySelector("p.verdict")?.after(hint);
