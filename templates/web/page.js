// The frame around the views: the language, which view is shown, and files that come in.
import { showCalculation } from "./calculation.js";
import { showComparison, takeForComparison } from "./compare.js";
import { byId, notify } from "./dom.js";
import { showMethods } from "./methods.js";
import { copyOf, LatestCall, say, setup } from "./server.js";
import { openFile, showStart, showStoredWorks } from "./start.js";
import { showVerification } from "./verify.js";
import { restoreWork } from "./work.js";

const setups = new LatestCall();

function setLanguage(language) {
  return setups.call("setup", { language }, (answer) => {
    byId("language").value = answer.language ?? setup.language;
    if (answer.problems) return notify(answer);
    Object.assign(setup, answer);
    document.documentElement.lang = setup.language;
    history.replaceState(null, "", `?lang=${setup.language}${location.hash}`);
    for (const each of document.querySelectorAll("[data-word]")) each.textContent = say(each.dataset.word);
    byId("version").textContent = `triboreport ${setup.version}`;
    showMethods(byId("workbook-methods"));
    showStart();
    showCalculation();
    showVerification();
    showComparison();
  });
}

function showView() {
  const links = [...document.querySelectorAll("nav a")];
  const current = links.find((link) => link.hash === location.hash && !link.hidden) ?? links[0];
  for (const link of links) link.ariaCurrent = link === current ? "page" : null;
  for (const view of document.querySelectorAll("[data-view]")) {
    view.hidden = `#${view.dataset.view}` !== current.hash;
  }
  if (current === links[0]) showStoredWorks();
}

function enterView() {
  showView();
  document.querySelector("[data-view]:not([hidden]) h1").focus({ preventScroll: true });
  scrollTo(0, 0);
}

async function take(chosen, isReport = /\.(pdf|html?|json)$/i.test(chosen.name)) {
  const file = await copyOf(chosen);
  if (!file) return;
  if (!isReport) return openFile(file);
  showVerification(file);
  location.hash = "verify";
}

async function takeDropped(files) {
  if (location.hash !== "#compare") return take(files[0]);
  for (const file of await Promise.all(files.slice(0, 2).map(copyOf))) if (file) takeForComparison(file);
}

for (const button of document.querySelectorAll("[data-chooses]")) {
  button.onclick = () => byId(button.dataset.chooses).click();
}
for (const input of [byId("workbook-file"), byId("report-file")]) {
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
  takeDropped([...event.dataTransfer.files]);
});
addEventListener("hashchange", enterView);
byId("language").onchange = ({ target }) => setLanguage(target.value);
byId("close-notice").onclick = () => byId("notice").close();
byId("close-dialog").onclick = () => byId("dialog").close();

await setLanguage(new URLSearchParams(location.search).get("lang") ?? "");
await restoreWork(location.hash === "#workbook");
showView();
