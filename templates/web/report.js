// The report's style, length and downloads, and the report in its frame.
import { button, byId, make, problemList } from "./dom.js";
import { downloadReport, makeReport } from "./jobs.js";
import { say, setup } from "./server.js";
import { amend, draft, requestFor, work } from "./work.js";

let version = 0; // of what the frame would show

const reportRequest = () => requestFor({ style: byId("style").value, length: byId("length").value || null });

export function showReportTools() {
  const options = (key, ids) => ids.map((id) => new Option(say(`${key}_${id}`), id));
  byId("style").replaceChildren(...options("style", setup.styles));
  byId("length").replaceChildren(new Option(say("length_by_style"), ""), ...options("length", setup.lengths));
  byId("style").value = work.style ?? (draft().settings.style || setup.styles[0]);
  byId("length").value = work.length ?? "";
  function download(format, at) {
    const onclick = ({ detail }) => detail > 1 || downloadReport(format, reportRequest());
    return button(say(`format_${format}`), onclick, { value: format, className: at ? "" : "main" });
  }
  byId("formats").replaceChildren(...setup.formats.map(download));
}

export function offerReport(isOffered) {
  byId("report").hidden = byId("to-report").disabled = !isOffered;
}

// A report of earlier values is taken away at once.
export function withdrawReport() {
  version += 1;
  byId("sheet").replaceChildren();
}

byId("preview").onclick = async () => {
  withdrawReport();
  const own = version;
  const answer = await makeReport("html", reportRequest(), () => own === version);
  if (!answer || own !== version) return;
  byId("sheet").replaceChildren(answer.problems ? problemList(answer.problems) : frame(answer.download));
  byId("report").scrollIntoView();
};

function frame(file) {
  const element = make("iframe", { title: say("report"), sandbox: "allow-scripts allow-forms", src: "frame.html" });
  // A sandboxed frame has no origin that could be named here.
  async function handOver() {
    const markup = await file.text();
    element.contentWindow?.postMessage(markup, "*");
  }
  element.addEventListener("load", handOver, { once: true });
  return element;
}

for (const choice of ["style", "length"]) {
  byId(choice).onchange = ({ target }) => {
    amend(() => (work[choice] = target.value));
    withdrawReport();
  };
}
byId("to-report").onclick = () => {
  byId("report").scrollIntoView();
  byId("formats").firstChild.focus();
};
