// What changed between two reports or workbooks, either of which may be the open work.
import { byId, make, notify, problemList, verdictLine } from "./dom.js";
import { call, copyOf, LatestCall, say } from "./server.js";
import { onChange, requestFor } from "./work.js";

const comparisons = new LatestCall();
const files = {};

export function showComparison() {
  if (!files.old || !files.new) return;
  const show = (...content) => byId("comparison").replaceChildren(...content);
  show(verdictLine("unchecked", say("comparing")));
  comparisons.call("compare", { files }, ({ problems, sections, notes }) => {
    if (problems) return show(problemList(problems));
    const parts = sections.flatMap(({ title, changes }) => [make("h3", {}, title), problemList(changes)]);
    show(...(parts.length ? parts : [verdictLine("pass", say("no_difference"))]), problemList(notes));
  });
}

// Without a side, the first that is free.
export function takeForComparison(file, side = files.old ? "new" : "old") {
  files[side] = file;
  byId(`${side}-name`).textContent = file.name;
  showComparison();
}

for (const side of ["old", "new"]) {
  byId(`${side}-file`).onchange = async ({ target }) => {
    const file = target.files.length && (await copyOf(target.files[0]));
    if (file) takeForComparison(file, side);
    target.value = "";
  };
  byId(`${side}-open`).onclick = async () => {
    const answer = await call("draft/workbook", requestFor());
    return answer.problems ? notify(answer) : takeForComparison(answer.download, side);
  };
  onChange(() => (byId(`${side}-open`).hidden = false));
}
