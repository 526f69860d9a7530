// Calls to the program. It remembers nothing, so each carries the file and all that was changed.
import { byId, make, notify } from "./dom.js";

// The language with its words, and what there is to choose from.
export const setup = { language: "", words: { no_server: "triboreport does not answer." } };

export const say = (key, values = {}) =>
  setup.words[key].replace(/\{(\w+)\}/g, (_, name) => values[name]);

export const refusal = (key, values) => ({ problems: [{ place: "", text: say(key, values) }] });

// Gives { problems } for whatever goes wrong, and otherwise the answer's data or { download }.
export async function call(path, { file, order, language = setup.language } = {}) {
  const body = file || order ? new FormData() : undefined;
  if (file) body.append("file", file);
  if (order) body.append("order", JSON.stringify(order));
  try {
    const address = `api/${path}?${new URLSearchParams({ lang: language })}`;
    const response = await fetch(address, { method: body ? "POST" : "GET", body });
    const disposition = response.headers.get("Content-Disposition");
    if (!disposition) return await response.json();
    return { download: new File([await response.blob()], nameIn(disposition)) };
  } catch {
    return { ...refusal("no_server"), unanswered: true };
  }
}

function nameIn(disposition) {
  const encoded = /filename\*=UTF-8''([^;]+)/.exec(disposition);
  return encoded ? decodeURIComponent(encoded[1]) : /filename="?(.*?)"?$/.exec(disposition)[1];
}

// Calls of which only the newest counts: an overtaken one never gets to show its answer. They go
// one at a time, as the server would finish even an aborted one, and quick typing would pile them up.
export class Latest {
  #newest = 0;
  #underWay = null;

  cancel() {
    this.#newest += 1;
  }

  async call(path, request, show, pause = 0) {
    const own = ++this.#newest;
    await new Promise((resolve) => setTimeout(resolve, pause));
    await this.#underWay;
    if (own !== this.#newest) return;
    const answer = await (this.#underWay = call(path, request));
    if (own === this.#newest) show(answer);
  }
}

// Says whether the file was made.
export async function download(button, path, request) {
  if (button.ariaBusy) return false;
  button.ariaBusy = "true";
  Object.assign(byId("progress"), { textContent: say("making"), className: "" });
  const answer = await call(path, request);
  button.ariaBusy = null;
  const textContent = answer.download ? say("downloaded", answer.download) : "";
  Object.assign(byId("progress"), { textContent, className: "done" });
  if (answer.problems) {
    notify(answer);
    return false;
  }
  const href = URL.createObjectURL(answer.download);
  make("a", { href, download: answer.download.name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  return true;
}
