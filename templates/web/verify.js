// Whether a report is consistent with the inputs and rules that it carries.
import { byId, make, problemList } from "./dom.js";
import { Latest, say } from "./server.js";

const verifications = new Latest();
let report = null;

// Without a file, the last one again: the language has changed.
export function showVerification(file = report) {
  report = file;
  if (!report) return;
  show("unchecked", say("verifying"));
  verifications.call("verify", { file }, ({ problems, verified, conclusion, faults, notes }) => {
    if (problems) return show("refused", say("not_checked"), problemList(problems));
    const remarks = notes.length ? [make("h3", {}, say("notes")), problemList(notes)] : [];
    show(verified ? "pass" : "fail", conclusion, problemList(faults), ...remarks);
  });
}

function show(state, conclusion, ...details) {
  const [first, ...rest] = conclusion.split(/(?<=\. )/);
  const headline = make("strong", { className: state }, first);
  const verdict = make("p", { className: `verdict is-${state}` }, headline, ...rest);
  byId("verification").replaceChildren(make("h2", {}, report.name), verdict, ...details);
}
