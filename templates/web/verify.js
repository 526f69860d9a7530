// Whether each report is consistent with the inputs and rules that it carries.
import { byId, isolated, make, problemList, verdictLine } from "./dom.js";
import { call, say } from "./server.js";

const STATES = { verified: "pass", verified_in_part: "unchecked", not_verified: "fail", not_checked: "refused" };
let reports = [];
let newest = 0;

// Without files, the last ones again: the language has changed.
export async function showVerification(files = reports) {
  reports = files;
  const own = ++newest;
  const heading = (file) => make("h2", {}, isolated(file.name));
  const parts = files.map((file) => make("section", {}, heading(file), verdictLine("unchecked", say("verifying"))));
  byId("verification").replaceChildren(...parts);
  for (const [index, file] of files.entries()) {
    const answer = await call("verify", { files: { file } });
    if (own !== newest) return;
    const refused = answer.problems && [verdictLine("refused", say("not_checked")), problemList(answer.problems)];
    parts[index].replaceChildren(heading(file), ...(refused || [...outcomeOf(answer), ...remarksOf(answer)]));
  }
}

export function outcomeOf({ state, conclusion, faults }) {
  const [, headline, rest] = /^(.*?(?:\. |$))(.*)$/s.exec(conclusion);
  return [verdictLine(STATES[state], headline, rest), problemList(faults)];
}

const remarksOf = (answer) =>
  ["additions", "notes"].flatMap((key) => (answer[key].length ? [make("h3", {}, say(key)), problemList(answer[key])] : []));
