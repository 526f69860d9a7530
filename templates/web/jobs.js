// Makes a report as a job on the server, and shows its progress with a button to cancel it.
import { button, byId, make } from "./dom.js";
import { call, pause, save, say } from "./server.js";

const POLLING_PAUSE = 250;
const underWay = new Set(); // what was asked for, so that a second press does not make it again

// The tab keeps the jobs of its downloads, to go on with them after a reload.
const keptJobs = () => JSON.parse(sessionStorage.getItem("jobs") ?? "[]");
const keepJobs = (jobs) => sessionStorage.setItem("jobs", JSON.stringify(jobs));

async function once(asked, act) {
  if (underWay.has(asked)) return;
  underWay.add(asked);
  await act().finally(() => underWay.delete(asked));
}

// The handler of a button that downloads an answer. The second press of a double click does nothing.
export const download = (asked, ask) => (event) => event.detail > 1 || once(asked, async () => save(await ask()));

export function downloadReport(format, request) {
  const asked = format + JSON.stringify(request.options);
  return once(asked, async () => {
    const answer = await call(`draft/report/${format}`, request);
    if (answer.problems) return save(answer);
    const kept = { job: answer.job, format, asked, started: Date.now() };
    keepJobs([...keptJobs(), kept]);
    await finishDownload(kept);
  });
}

export function resumeDownloads() {
  for (const kept of keptJobs()) once(kept.asked, () => finishDownload(kept));
}

async function finishDownload(kept) {
  const answer = await follow(kept);
  if (isLeaving) return;
  keepJobs(keptJobs().filter(({ job }) => job !== kept.job));
  if (answer) save(answer);
}

// A browser breaks off the calls of a page that it leaves, which says nothing about their jobs.
let isLeaving = false;
addEventListener("beforeunload", () => {
  isLeaving = true;
  setTimeout(() => (isLeaving = false), 1000);
});

// Gives the answer with the file or the problems; null if the job was cancelled.
export async function makeReport(format, request, isWanted) {
  const answer = await call(`draft/report/${format}`, request);
  return answer.problems ? answer : follow({ job: answer.job, format, started: Date.now() }, isWanted);
}

async function follow({ job, format, started }, isWanted = () => true) {
  let isCancelled = false;
  const title = say(`format_${format}`);
  const [words, bar] = [make("span", {}, title), make("progress", { "aria-label": title })];
  const cancel = button(say("cancel"), () => {
    isCancelled = true;
    row.remove();
  });
  const row = make("div", { className: "job" }, words, bar, cancel);
  byId("jobs").append(row);

  let answer = {};
  while (!answer.problems && !answer.done && !isCancelled && isWanted()) {
    await pause(POLLING_PAUSE);
    answer = await call(`jobs/${job}`);
    const seconds = say("seconds", { count: Math.round((Date.now() - started) / 1000) });
    if (answer.stage) words.textContent = `${title}: ${say(answer.stage)}, ${seconds}`;
    if (answer.share) bar.value = answer.share;
  }
  row.remove();
  if (isCancelled || !isWanted()) {
    call(`jobs/${job}/cancel`, { options: {} });
    return null;
  }
  return answer.problems ? answer : call(`jobs/${job}/file`);
}
