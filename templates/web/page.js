// The frame around the views: the language, which view is shown, and files that come in.
import { showCalculation } from "./calculation.js";
import { followOpenWork, showComparison, takeForComparison } from "./compare.js";
import { byId, notify } from "./dom.js";
import { resumeDownloads } from "./jobs.js";
import { showMethods } from "./methods.js";
import { copyOf, LatestCall, refusal, say, setup } from "./server.js";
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
  followOpenWork();
}

function enterView() {
  showView();
  document.querySelector("[data-view]:not([hidden]) h1").focus({ preventScroll: true });
  scrollTo(0, 0);
}

const isReport = ({ name }) => /\.(pdf|html?|json|docx?)$/i.test(name);

// `view` is the one that the files were handed to, and `side` that of a comparison.
async function take(chosen, view, side) {
  const files = await Promise.all(chosen.map(copyOf));
  if (!files.every(Boolean)) return;
  if (view === "#compare") {
    takeForComparison(files, side);
    location.hash = view;
  } else if (view === "#verify" || files.some(isReport)) {
    showVerification(files);
    location.hash = "verify";
  } else if (files.length > 1) {
    notify(refusal("one_workbook"));
  } else {
    await openFile(files[0]);
  }
}

for (const button of document.querySelectorAll("[data-chooses]")) {
  button.onclick = () => byId(button.dataset.chooses).click();
}
for (const input of [byId("workbook-file"), byId("report-file")]) {
  input.onchange = async () => {
    if (input.files.length) await take([...input.files], input.id === "report-file" && "#verify");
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
  const view = event.target.closest("nav a")?.hash ?? location.hash;
  take([...event.dataTransfer.files], view, event.target.closest("[data-side]")?.dataset.side);
});
addEventListener("hashchange", enterView);
byId("language").onchange = ({ target }) => setLanguage(target.value);
byId("close-notice").onclick = () => byId("notice").close();
byId("close-dialog").onclick = () => byId("dialog").close();

await setLanguage(new URLSearchParams(location.search).get("lang") ?? "");
await restoreWork(location.hash === "#workbook");
showView();
resumeDownloads();
