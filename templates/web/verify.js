// Whether a report is consistent with the inputs and rules that it carries.
import { byId, make, problemList, verdictLine } from "./dom.js";
import { LatestCall, say } from "./server.js";

const STATES = { verified: "pass", verified_in_part: "unchecked", not_verified: "fail" };
const verifications = new LatestCall();
let report = null;

// Without a file, the last one again: the language has changed.
export function showVerification(file = report) {
  report = file;
  if (!report) return;
  show("unchecked", say("verifying"));
  verifications.call("verify", { files: { file } }, (answer) => {
    if (answer.problems) return show("refused", say("not_checked"), problemList(answer.problems));
    const listed = (key) => (answer[key].length ? [make("h3", {}, say(key)), problemList(answer[key])] : []);
    const details = [problemList(answer.faults), ...listed("additions"), ...listed("notes")];
    show(STATES[answer.state], answer.conclusion, ...details);
  });
}

function show(state, conclusion, ...details) {
  const verdict = verdictLine(state, ...conclusion.split(/(?<=\. )/));
  byId("verification").replaceChildren(make("h2", {}, report.name), verdict, ...details);
}
