// The open work: its draft, the file that it came from, and the history that undo walks through.
import { notify } from "./dom.js";
import { refusal } from "./server.js";
import { removeWork, storedWorks, storeWork } from "./storage.js";

const MAX_STATES = 100;
const listeners = [];
let typedPath = null; // further typing in this field belongs to the same step
let hasWarned = false;

// Each state is { draft, keepsFile, exampleTitle }, and is never changed once another follows it.
export let work = null;

export const state = () => work.states[work.at];
export const draft = () => state().draft;
export const canUndo = () => work.at > 0;
export const canRedo = () => work.at < work.states.length - 1;

// The listener is told "opened", "typed" or "changed".
export const onChange = (listener) => listeners.push(listener);

export const requestFor = (options = {}) => ({
  files: state().keepsFile ? { file: work.file } : {},
  options: { draft: draft(), case: work.case, ...options },
});

export function formulaAt(path) {
  const isInForce = state().keepsFile && !draft().typed_over.includes(path);
  return isInForce ? work.formulas[path] : undefined;
}

export function startWork({ draft, formulas = {}, max_cases: maxCases }, { file, exampleTitle } = {}) {
  const states = [{ draft, keepsFile: Boolean(file), exampleTitle }];
  resumeWork({ id: crypto.randomUUID(), file, formulas, maxCases, states, at: 0, case: null });
  store();
}

export function resumeWork(stored) {
  if (work?.states.length === 1) removeWork(work.id).catch(() => {}); // it was only looked at
  work = stored;
  typedPath = null;
  sessionStorage.setItem("work", work.id);
  for (const listener of listeners) listener("opened");
}

// After a reload, this tab's own work. With `orNewest`, any will do.
export async function restoreWork(orNewest) {
  const works = await storedWorks();
  const own = works.find(({ id }) => id === sessionStorage.getItem("work"));
  if (own || (orNewest && works.length)) resumeWork(own ?? works[0]);
}

// Lets `change` alter a copy of the state. Typing starts each time from before its first letter.
export function edit(change, path = null) {
  if (path !== null && path === typedPath) work.at -= 1;
  const next = structuredClone(state());
  change(next.draft, next);
  work.states = [...work.states.slice(0, work.at + 1), next].slice(-MAX_STATES);
  work.at = work.states.length - 1;
  typedPath = path;
  tell(path === null ? "changed" : "typed");
}

export function endTyping() {
  typedPath = null;
}

// Changes the present state itself, so that no step of undo is added.
export function amend(change) {
  change(draft(), state());
  store();
}

export function step(by) {
  if (!(by < 0 ? canUndo() : canRedo())) return;
  work.at += by;
  typedPath = null;
  tell("changed");
}

export function showCase(index, kind = "changed") {
  if (work.case === index) return;
  work.case = index;
  tell(kind);
}

function tell(kind) {
  store();
  for (const listener of listeners) listener(kind);
}

function store() {
  work.changed = Date.now();
  storeWork(work).catch(() => {
    if (!hasWarned) notify(refusal("not_stored"));
    hasWarned = true;
  });
}

// If another tab goes on with the same work, this one takes a new id, and neither is overwritten.
const tabs = new BroadcastChannel("triboreport");
onChange((kind) => kind === "opened" && tabs.postMessage(work.id));
tabs.onmessage = ({ data: id }) => {
  if (id !== work?.id) return;
  work.id = crypto.randomUUID();
  sessionStorage.setItem("work", work.id);
  store();
};
