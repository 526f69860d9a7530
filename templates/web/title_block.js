// The title block, the file's name, and the workbook's settings.
import { choiceControl, textControl } from "./controls.js";
import { make } from "./dom.js";
import { say, setup } from "./server.js";
import { draft, state } from "./work.js";

export function titleFields() {
  const fields = [];
  const add = (label, control) => fields.push(make("label", {}, label, control));
  for (const key of setup.title_fields) {
    const translated = Object.keys(draft().title).filter((each) => each.startsWith(`${key}.`));
    for (const each of [key, ...translated]) {
      const label = say(`form_${key}`) + each.replace(/^\w+/, "").replace(/\.(\w+)/, " ($1)");
      add(label, textControl(`title/${each}`, label, { tag: key === "task" ? "textarea" : "input" }));
    }
  }
  for (const [key, ids] of Object.entries(setup.settings)) {
    const [label, options] = [say(`form_${key}`), ids.map((id) => ({ id, label: say(`${key}_${id}`) }))];
    add(label, choiceControl(`settings/${key}`, label, options, say("not_stated")));
  }
  if (!state().keepsFile) add(say("file_name"), textControl("name", say("file_name")));
  return fields;
}
