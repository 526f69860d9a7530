// Makes a report as a job on the server, and shows its progress with a button to cancel it.
import { button, byId, make } from "./dom.js";
import { call, pause, say } from "./server.js";

const POLLING_PAUSE = 250;
const running = new Set();

// Gives the answer with the file or the problems; null if the job was cancelled.
export async function makeReport(format, request, isWanted = () => true) {
  let isCancelled = false;
  const [title, started] = [say(`format_${format}`), Date.now()];
  const [words, bar] = [make("span", {}, title), make("progress", { "aria-label": title })];
  const cancel = button(say("cancel"), () => {
    isCancelled = true;
    row.remove();
  });
  const row = make("div", { className: "job" }, words, bar, cancel);
  byId("jobs").append(row);

  let answer = await call(`draft/report/${format}`, request);
  const { job } = answer;
  running.add(job);
  while (!answer.problems && !answer.done && !isCancelled && isWanted()) {
    await pause(POLLING_PAUSE);
    answer = await call(`jobs/${job}`);
    const seconds = say("seconds", { count: Math.round((Date.now() - started) / 1000) });
    if (answer.stage) words.textContent = `${title}: ${say(answer.stage)}, ${seconds}`;
    if (answer.share) bar.value = answer.share;
  }
  running.delete(job);
  row.remove();
  if (isCancelled || !isWanted()) {
    if (job) call(`jobs/${job}/cancel`, { options: {} });
    return null;
  }
  return answer.problems ? answer : call(`jobs/${job}/file`);
}

addEventListener("pagehide", () => running.forEach((job) => navigator.sendBeacon(`api/jobs/${job}/cancel`)));
