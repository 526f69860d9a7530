// The start: questions in plain words, the stored works, the examples, and the list of methods.
import { button, byId, inlines, isolated, make, notify } from "./dom.js";
import { newDraft } from "./draft.js";
import { download } from "./jobs.js";
import { showMethods, tickedMethods } from "./methods.js";
import { call, LatestCall, refusal, say, setup } from "./server.js";
import { removeWork, storedWorks } from "./storage.js";
import { resumeWork, startWork, work } from "./work.js";

const exampleLists = new LatestCall();

function enterWork() {
  location.hash = "workbook";
}

function begin(name, methods) {
  if (!methods.length) return notify(refusal("no_method"));
  startWork({ draft: newDraft(name, methods, setup.language) });
  enterWork();
}

export async function openFile(file) {
  const answer = await call("draft/open", { files: { file } });
  if (answer.problems) return notify(answer);
  startWork(answer, { file });
  enterWork();
}

async function openExample(name) {
  const answer = await call(`draft/examples/${encodeURIComponent(name)}`);
  if (answer.problems) return notify(answer);
  startWork(answer, { exampleTitle: { ...answer.draft.title } });
  enterWork();
}

function item(value, onclick, title, hint, ...more) {
  const lines = [make("span", {}, ...title), make("span", { className: "quiet" }, ...hint)];
  return make("li", {}, make("button", { value, onclick }, ...lines), ...more);
}

export function showStart() {
  const question = ({ id, text, hint, methods }) => item(id, () => begin(id, methods), inlines(text), inlines(hint));
  const example = ({ name, title }) => item(name, () => openExample(name), [title], [name]);
  byId("questions").replaceChildren(...setup.questions.map(question));
  showMethods(byId("form-methods"));
  showStoredWorks();
  exampleLists.call("examples", {}, (answer) => answer.problems || byId("examples").replaceChildren(...answer.map(example)));
}

export async function showStoredWorks() {
  function stored(each) {
    const { title, name } = each.states[each.at].draft;
    function resume() {
      if (each.id !== work?.id) resumeWork(each);
      enterWork();
    }
    async function remove() {
      if (confirm(say("remove_work", { name }))) await removeWork(each.id);
      showStoredWorks();
    }
    const time = new Date(each.changed).toLocaleString(setup.language, { dateStyle: "medium", timeStyle: "short" });
    const removing = button("×", remove, { className: "more", "aria-label": `${say("remove")}: ${name}` });
    return item(name, resume, [isolated(title.title || name)], [`${isolated(name)} · ${time}`], removing);
  }
  // An example or a file that was only looked at is no work to go on with.
  const works = (await storedWorks()).filter(({ states }) => states.length > 1);
  byId("works").replaceChildren(...works.map(stored));
  byId("recent").hidden = !works.length;
}

byId("begin").onclick = () => {
  const methods = tickedMethods(byId("form-methods"));
  begin(methods[0], methods);
};
byId("download-form").onclick = download("form", () =>
  call("form", { options: { methods: tickedMethods(byId("form-methods")) } }),
);
