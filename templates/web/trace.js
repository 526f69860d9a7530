// Opens the trace of a number, or the calculation of a row of the drawing.
import { byId, inlines, make, problemList, showDialog } from "./dom.js";
import { call, say } from "./server.js";
import { requestFor } from "./work.js";

export async function openTrace(ref) {
  const request = requestFor();
  const links = {};
  async function fetchLinks(wanted) {
    const answer = await call("draft/trace", { ...request, options: { ...request.options, ref: wanted } });
    Object.assign(links, answer.links);
    return answer;
  }

  // Shows what a link rests on once `details` is opened.
  function withUses(details, linkRef) {
    const { uses } = links[linkRef];
    const rests = make("div", { className: "rests" });
    details.ontoggle = async () => {
      details.ontoggle = null;
      const answer = uses.every((each) => each in links) ? {} : await fetchLinks(linkRef);
      rests.append(...(answer.problems ? [problemList(answer.problems)] : uses.map(folded)));
    };
    details.append(rests);
    return details;
  }
  const linesOf = (linkRef) => links[linkRef].lines.map((line) => make("p", {}, ...inlines(line)));
  function folded(linkRef) {
    const summary = make("summary", {}, ...inlines(links[linkRef].heading));
    return withUses(make("details", {}, summary, ...linesOf(linkRef)), linkRef);
  }
  function root(linkRef, _, roots) {
    const { heading, uses } = links[linkRef];
    const summary = make("summary", { className: "quiet" }, say("rests_on"));
    const rests = uses.length > 0 && withUses(make("details", { open: roots.length === 1 }, summary), linkRef);
    return make("section", {}, make("h3", {}, ...inlines(heading)), ...linesOf(linkRef), rests);
  }

  const body = make("div", { id: "trace" }, make("p", { className: "quiet" }, say("calculating")));
  showDialog(say("trace"), body);
  const { problems, roots, title, references } = await fetchLinks(ref);
  if (problems) return body.replaceChildren(problemList(problems));
  if (title && body.isConnected) byId("dialog-title").textContent = say("calculation_of", { name: title });
  const cited = references.map((line) => make("p", { className: "quiet" }, ...inlines(line)));
  const sources = make("details", {}, make("summary", {}, say("references")), ...cited);
  body.replaceChildren(...roots.map(root), make("section", { hidden: !cited.length }, sources));
}

function onPress(event) {
  const pressed = event.target.closest("[data-ref]");
  // While results fade, they are not those of the values in the fields.
  if (pressed && !pressed.closest("[aria-busy]")) openTrace(pressed.dataset.ref);
}

byId("results").addEventListener("click", onPress);
byId("results").addEventListener("keydown", (event) => {
  if (!event.target.matches("g") || !["Enter", " "].includes(event.key)) return;
  event.preventDefault();
  onPress(event);
});
