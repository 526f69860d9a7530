// The open workbook: what has been changed and chosen, and keeping its view in step with that.
import { byId, holdingStill, inlines } from "./dom.js";
import { linkCells, markFields, showCaseChoice, showFields } from "./fields.js";
import { tickedMethods, tickMethods } from "./methods.js";
import { showOutcome, showPending, showProblems } from "./outcome.js";
import { offerReport, showReport, showReportTools, withdrawReport } from "./report.js";
import { download, Latest, say, setup } from "./server.js";

const TYPING_PAUSE = 120;
const checks = new Latest();
const fieldLists = new Latest();

let file = null;
let order = null; // as the server's Order
let savedChanges = "{}";
let problems = [];
let texts = {}; // of the cells that were not typed in, since a formula there follows a change
let cases = []; // their names, once a check has told them
let caseCount = 1;

const request = () => ({ file, order: structuredClone(order) });
const changeCount = () => Object.keys(order?.changes ?? {}).length;

export const hasUnsavedChanges = () =>
  changeCount() > 0 && JSON.stringify(order.changes) !== savedChanges;

export function openWorkbook(opened) {
  file = opened;
  order = { methods: [], changes: {}, case: null, style: null, length: "full" };
  [savedChanges, problems, texts, cases] = ["{}", [], {}, []];
  fieldLists.cancel();
  byId("file-name").textContent = file.name;
  byId("choice").open = false;
  byId("inputs").hidden = true;
  offerReport(false);
  byId("outcome").replaceChildren();
  byId("verdict").replaceChildren();
  tickMethods(byId("workbook-methods"), []);
  showCalculation();
}

export function showCalculation() {
  if (!file) return;
  showChosenMethods(tickedMethods(byId("workbook-methods")));
  showReportTools(request);
  check();
  // In a workbook just opened, the check first finds the worst case, which is the one to show.
  if (order.case !== null) loadFields();
}

function check(pause = 0) {
  showChanges();
  showPending();
  withdrawReport();
  checks.call("check", request(), (answer) => holdingStill(() => showAnswer(answer)), pause);
}

function showAnswer(answer) {
  problems = answer.problems ?? [];
  if (order.case === null) {
    order.case = answer.case ?? 0;
    loadFields();
  }
  offerReport(!answer.problems);
  if (answer.problems) {
    showProblems(answer, showCalculation);
    if (answer.lacks_method) askForMethods();
  } else {
    ({ cases, texts } = answer);
    order.style ??= answer.style;
    showOutcome(answer);
    showChosenMethods(answer.methods);
    showReport(request());
  }
  showInputs();
}

function loadFields() {
  // Those still shown belong to another case or method, and would be typed into unawares.
  byId("fields").inert = true;
  fieldLists.call("fields", request(), (answer) => {
    if (answer.unanswered) return;
    const groups = answer.groups ?? []; // the check tells why a workbook has none
    caseCount = answer.case_count ?? 1;
    byId("inputs").hidden = !groups.length;
    byId("fields").inert = false;
    showFields(groups, change);
    showInputs();
  });
}

function showInputs() {
  showCaseChoice(cases, caseCount, order.case, chooseCase);
  markFields(order.changes, texts, problems);
  linkCells();
}

function showChanges() {
  const count = changeCount();
  byId("undo").textContent = say("undo", { count });
  byId("undo").hidden = !count;
  byId("download-workbook").textContent = say(count ? "download_changed" : "download_workbook");
  markFields(order.changes, texts, problems);
}

function showChosenMethods(ids) {
  tickMethods(byId("workbook-methods"), ids);
  const chosen = setup.methods.filter(({ id }) => ids.includes(id));
  const titles = chosen.flatMap(({ title }) => ["; ", ...title]).slice(1);
  byId("chosen").replaceChildren(...inlines(titles));
}

function askForMethods() {
  byId("choice").open = true;
  byId("chosen").textContent = say("no_method");
}

function change(field, text) {
  if (text === (texts[field.cell] ?? field.text)) delete order.changes[field.cell];
  else order.changes[field.cell] = text;
  check(TYPING_PAUSE);
}

function chooseCase(index) {
  order.case = index;
  showCalculation();
}

byId("workbook-methods").onchange = () => {
  order.methods = tickedMethods(byId("workbook-methods"));
  showCalculation();
};
for (const choice of ["style", "length"]) {
  byId(choice).onchange = ({ target }) => {
    order[choice] = target.value;
    check();
  };
}
byId("undo").onclick = () => {
  [order.changes, texts] = [{}, {}];
  byId("download-workbook").focus();
  showCalculation();
};
byId("download-workbook").onclick = async ({ target }) => {
  const changes = JSON.stringify(order.changes);
  if (await download(target, "workbook", request())) savedChanges = changes;
};
