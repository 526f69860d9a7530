// The frame around the views: the language, which view is shown, and files that come in.
import { hasUnsavedChanges, openWorkbook, showCalculation } from "./calculation.js";
import { byId, make, notify } from "./dom.js";
import { showMethods, tickedMethods } from "./methods.js";
import { call, download, Latest, refusal, say, setup } from "./server.js";
import { showVerification } from "./verify.js";

const setups = new Latest();

function setLanguage(language) {
  return setups.call("setup", { language }, (answer) => {
    byId("language").value = answer.language ?? setup.language;
    if (answer.problems) return notify(answer);
    Object.assign(setup, answer);
    document.documentElement.lang = setup.language;
    history.replaceState(null, "", `?lang=${setup.language}${location.hash}`);
    for (const each of document.querySelectorAll("[data-word]")) {
      each.textContent = say(each.dataset.word);
    }
    byId("version").textContent = `triboreport ${setup.version}`;
    showMethods(byId("form-methods"));
    showMethods(byId("workbook-methods"));
    showCalculation();
    showVerification();
  });
}

function showView() {
  const links = [...document.querySelectorAll("nav a")];
  const current = links.find((link) => link.hash === location.hash && !link.hidden) ?? links[0];
  for (const link of links) link.ariaCurrent = link === current ? "page" : null;
  for (const view of document.querySelectorAll("[data-view]")) {
    view.hidden = `#${view.dataset.view}` !== current.hash;
  }
}

function enterView() {
  showView();
  document.querySelector("[data-view]:not([hidden]) h1").focus({ preventScroll: true });
  scrollTo(0, 0);
}

async function take(chosen, isReport = /\.(pdf|html?|json)$/i.test(chosen.name)) {
  if (chosen.size > setup.largest_upload) {
    return notify(refusal("too_large", { megabytes: setup.largest_upload / 2 ** 20 }));
  }
  // A copy, because a browser refuses to read the file again once Excel has saved over it.
  const content = await chosen.arrayBuffer().catch(() => null);
  if (!content) return notify(refusal("unreadable"));
  const file = new File([content], chosen.name);
  if (isReport) {
    showVerification(file);
  } else {
    if (hasUnsavedChanges() && !confirm(say("discard"))) return;
    byId("workbook-link").hidden = false;
    openWorkbook(file);
  }
  location.hash = isReport ? "verify" : "workbook";
  enterView();
}

function exampleItem({ name, title }) {
  async function onclick() {
    const answer = await call(`examples/${encodeURIComponent(name)}`);
    return answer.problems ? notify(answer) : take(answer.download);
  }
  const fileName = make("span", { className: "quiet" }, name);
  return make("li", {}, make("button", { value: name, onclick }, make("span", {}, title), fileName));
}

for (const button of document.querySelectorAll("[data-chooses]")) {
  button.onclick = () => byId(button.dataset.chooses).click();
}
for (const input of document.querySelectorAll("[type=file]")) {
  input.onchange = async () => {
    if (input.files.length) await take(input.files[0], input.id === "report-file" || undefined);
    input.value = ""; // so that the same file can be chosen again
  };
}
addEventListener("dragover", (event) => {
  if (!event.dataTransfer.types.includes("Files")) return;
  event.preventDefault();
  document.body.classList.add("dragging");
});
addEventListener("dragleave", () => document.body.classList.remove("dragging"));
addEventListener("drop", (event) => {
  document.body.classList.remove("dragging");
  if (!event.dataTransfer.files.length) return;
  event.preventDefault();
  take(event.dataTransfer.files[0]);
});
addEventListener("hashchange", enterView);
addEventListener("beforeunload", (event) => hasUnsavedChanges() && event.preventDefault());
byId("language").onchange = ({ target }) => setLanguage(target.value);
byId("close-notice").onclick = () => byId("notice").close();
byId("download-form").onclick = ({ target }) =>
  download(target, "form", { order: { methods: tickedMethods(byId("form-methods")) } });

await setLanguage(new URLSearchParams(location.search).get("lang") ?? "");
showView();
const examples = await call("examples");
if (!examples.problems) byId("examples").replaceChildren(...examples.map(exampleItem));
