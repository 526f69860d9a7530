// What changed between two reports or workbooks, either of which may be the open work.
import { byId, isolated, make, notify, problemList, verdictLine } from "./dom.js";
import { call, copyOf, refusal, say } from "./server.js";
import { outcomeOf } from "./verify.js";
import { draft, onChange, requestFor } from "./work.js";

const SIDES = ["old", "new"];
const OPEN_WORK = {};
const chosen = {}; // by side: a file, or OPEN_WORK
let newest = 0;
let isOutdated = false;

const show = (...content) => byId("comparison").replaceChildren(...content);
const nameOf = (side) => (chosen[side] === OPEN_WORK ? say("open_work", { name: draft().name }) : isolated(chosen[side].name));

export async function showComparison() {
  const own = ++newest;
  isOutdated = false;
  for (const side of SIDES) if (chosen[side]) byId(`${side}-name`).textContent = nameOf(side);
  if (!chosen.old || !chosen.new) return show(chosen.old || chosen.new ? make("p", {}, say("one_more_file")) : "");
  show(verdictLine("unchecked", say("comparing")));
  const workbook = Object.values(chosen).includes(OPEN_WORK) ? await call("draft/workbook", requestFor()) : {};
  const files = Object.fromEntries(SIDES.map((side) => [side, chosen[side] === OPEN_WORK ? workbook.download : chosen[side]]));
  const answer = workbook.problems ? workbook : await call("compare", { files });
  if (own === newest) show(...comparison(answer));
}

function comparison({ problems, sections, notes, verified }) {
  if (problems) return [verdictLine("refused", say("not_compared")), problemList(problems)];
  const doubtful = Object.entries(verified).filter(([, { state }]) => state !== "verified");
  const parts = doubtful.flatMap(([side, found]) => [make("h3", {}, nameOf(side)), ...outcomeOf(found)]);
  if (doubtful.length) parts.push(make("p", {}, say(sections.length ? "records_compared" : "records_agree")));
  else if (!sections.length) parts.push(verdictLine("pass", say("no_difference")));
  for (const { title, changes } of sections) parts.push(make("h3", {}, title), problemList(changes));
  return [...parts, problemList(notes)];
}

export function followOpenWork() {
  if (isOutdated && location.hash === "#compare") showComparison();
}

// One file goes to the side that it was dropped on, or else to the first that is free.
export function takeForComparison(files, side = chosen.old ? "new" : "old") {
  if (files.length > 2) return notify(refusal("two_files"));
  if (files.length === 2) [chosen.old, chosen.new] = files;
  else chosen[side] = files[0];
  showComparison();
}

for (const side of SIDES) {
  byId(`${side}-file`).onchange = async ({ target }) => {
    const file = target.files.length && (await copyOf(target.files[0]));
    if (file) takeForComparison([file], side);
    target.value = "";
  };
  byId(`${side}-open`).onclick = () => takeForComparison([OPEN_WORK], side);
}

onChange(() => {
  for (const side of SIDES) byId(`${side}-open`).hidden = false;
  if (!Object.values(chosen).includes(OPEN_WORK)) return;
  newest += 1;
  isOutdated = true;
  show();
  followOpenWork();
});
