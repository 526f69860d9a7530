// Calls the program. It remembers no workbook, so each call carries the draft and its file.
import { announce, isolated, make, notify } from "./dom.js";

// The language with its words, and what there is to choose from.
export const setup = { language: "", words: { no_server: "triboreport does not answer." } };

export const say = (key, values = {}) =>
  setup.words[key].replace(/\{(\w+)\}/g, (_, name) => isolated(values[name]));

export const refusal = (key, values) => ({ problems: [{ place: "", text: say(key, values) }] });

export const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

// Gives { problems } for whatever goes wrong, and otherwise the answer's data or { download }.
export async function call(path, { files, options, language = setup.language } = {}) {
  const body = files || options ? new FormData() : undefined;
  for (const [field, file] of Object.entries(files ?? {})) body.append(field, file);
  if (options) body.append("order", JSON.stringify(options));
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
export class LatestCall {
  #newest = 0;
  #underWay = null;

  cancel() {
    this.#newest += 1;
  }

  async call(path, request, show, delay = 0) {
    const own = ++this.#newest;
    await pause(delay);
    await this.#underWay;
    if (own !== this.#newest) return;
    const answer = await (this.#underWay = call(path, request));
    if (own === this.#newest) show(answer);
  }
}

// Hands an answer's file to the browser, or tells why there is none.
export function save(answer) {
  if (answer.problems) return notify(answer);
  const href = URL.createObjectURL(answer.download);
  make("a", { href, download: answer.download.name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  announce(say("downloaded", answer.download));
}

// A copy, because a browser refuses to read the file again once Excel has saved over it.
export async function copyOf(file) {
  if (file.size > setup.largest_upload) {
    return notify(refusal("too_large", { megabytes: setup.largest_upload / 2 ** 20 }));
  }
  const content = await file.arrayBuffer().catch(() => null);
  return content ? new File([content], file.name) : notify(refusal("unreadable"));
}
