// The report in its frame, and its downloads.
import { byId, make, problemList } from "./dom.js";
import { download, Latest, say, setup } from "./server.js";

// A report takes seconds, which the checks would have to share. So it is made only once it is
// within sight, and the typing has stopped.
const SETTLING_PAUSE = 600;
const reports = new Latest();
const sheet = byId("sheet");
const sight = new IntersectionObserver((entries) => entries.at(-1).isIntersecting && load());
let wanted = null;

export function showReportTools(request) {
  for (const [id, known] of [["style", setup.styles], ["length", setup.lengths]]) {
    byId(id).replaceChildren(...known.map((each) => new Option(say(`${id}_${each}`), each)));
  }
  function button(format, at) {
    const onclick = ({ target }) => download(target, `report/${format}`, request());
    const className = at ? "" : "main";
    return make("button", { value: format, className, onclick }, say(`format_${format}`));
  }
  byId("formats").replaceChildren(...setup.formats.map(button));
}

export function offerReport(isOffered) {
  byId("report").hidden = byId("to-report").disabled = !isOffered;
}

// A report of earlier values is taken away at once.
export function withdrawReport() {
  sight.disconnect();
  reports.cancel();
  sheet.replaceChildren(make("p", { className: "quiet" }, say("making_report")));
}

export function showReport(request) {
  wanted = request;
  byId("style").value = request.order.style;
  byId("length").value = request.order.length;
  sight.observe(sheet);
}

function load() {
  sight.disconnect();
  function show(answer) {
    sheet.replaceChildren(answer.problems ? problemList(answer.problems) : frame(answer.download));
  }
  reports.call("report/html", wanted, show, SETTLING_PAUSE);
}

function frame(file) {
  const element = make("iframe", {
    title: say("report"),
    sandbox: "allow-scripts allow-forms",
    src: "frame.html",
  });
  // A sandboxed frame has no origin that could be named here.
  const hand = async () => {
    const markup = await file.text();
    element.contentWindow?.postMessage(markup, "*");
  };
  element.addEventListener("load", hand, { once: true });
  return element;
}

byId("to-report").onclick = () => {
  byId("report").scrollIntoView();
  byId("formats").firstChild.focus();
};
