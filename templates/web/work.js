// The open work: its draft, the file that it came from, and the history that undo walks through.
import { announce, notify } from "./dom.js";
import { pathInFile } from "./draft.js";
import { refusal, say } from "./server.js";
import { removeWork, storedWork, storedWorks, storeWork } from "./storage.js";

const MAX_STATES = 100;
const [listeners, followers] = [[], []];
let typedPath = null; // further typing in this field belongs to the same step
let hasWarned = false;

// Each state is { draft, keepsFile, keepsFormulas, exampleTitle }, and is never changed once another
// follows it. With `keepsFormulas` the workbook is a new one, but the file's formulas still follow.
export let work = null;

export const state = () => work.states[work.at];
export const draft = () => state().draft;
export const canUndo = () => work.at > 0;
export const canRedo = () => work.at < work.states.length - 1;

// The listener is told "opened", "typed" or "changed".
export const onChange = (listener) => listeners.push(listener);

// The follower gets the drafts before and after each edit, and may alter the second.
export const onEdit = (follower) => followers.push(follower);

const usesFile = () => state().keepsFile || state().keepsFormulas;

export const requestFor = (options = {}) => ({
  files: usesFile() ? { file: work.file } : {},
  options: { draft: draft(), case: work.case, rewrite: !state().keepsFile, ...options },
});

export function formulaAt(path) {
  const inFile = usesFile() && pathInFile(draft(), path);
  return inFile && !draft().typed_over.includes(inFile) ? work.formulas[inFile] : undefined;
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
  change(next.draft);
  for (const follow of followers) follow(draft(), next.draft);
  leaveExample(next);
  work.states = [...work.states.slice(0, work.at + 1), next].slice(-MAX_STATES);
  work.at = work.states.length - 1;
  typedPath = path;
  tell(path === null ? "changed" : "typed");
}

// One's own design must not be printed under the example's title, number and task.
function leaveExample(next) {
  const { exampleTitle, draft: changed } = next;
  const design = ({ methods, cases, inputs, tables }) => JSON.stringify([methods, cases, inputs, tables]);
  if (!exampleTitle || design(changed) === design(draft())) return;
  for (const [key, text] of Object.entries(exampleTitle)) if (changed.title[key] === text) changed.title[key] = "";
  next.exampleTitle = null;
  announce(say("example_cleared"));
}

export function endTyping() {
  typedPath = null;
}

// Keeps a choice of the user's that is no step of undo.
export function amend(change) {
  change(state());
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

// Draws the work and asks for its results again, although nothing in it has changed.
export const refresh = () => tell("changed");

function tell(kind) {
  store();
  for (const listener of listeners) listener(kind);
}

// Only what the user does is stored. What the server's answers add could overwrite another tab's typing.
function store() {
  work.changed = Date.now();
  storeWork(work).then(
    () => tabs.postMessage(work.id),
    () => {
      if (!hasWarned) notify(refusal("not_stored"));
      hasWarned = true;
    },
  );
}

// All tabs with the same work show its newest state.
async function followOtherTabs() {
  const stored = work && (await storedWork(work.id));
  if (stored?.id !== work?.id || !(stored?.changed > work?.changed)) return;
  work = { ...stored, case: work.case, part: work.part };
  typedPath = null;
  for (const listener of listeners) listener("changed");
}

const tabs = new BroadcastChannel("triboreport");
tabs.onmessage = followOtherTabs;
addEventListener("focus", followOtherTabs); // a tab that slept has missed the messages
