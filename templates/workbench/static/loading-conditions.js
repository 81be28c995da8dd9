// The strip of conditions: their verdicts, the changes to their list, and the required ones that are lacking.

import { element, page, post, posted, say, url } from "./bench.js";
import { openDialog } from "./parts.js";

const byId = (id) => document.getElementById(id);
const links = [...document.querySelectorAll("#conditions a")];
const { position } = page.data;
let required = [];

async function change(body, condition = position) {
  const answer = await post("loading/conditions", body, { condition });
  location.assign(url("loading", { condition: answer.position }));
}

function askName(id, accept) {
  openDialog(byId(id), accept);
  byId(id).querySelector("[name=name]").select();
}

const add = () => askName("add", ({ name }) => change({ add: name }));

/** `wanted` is a required condition that the copy is to be. */
function copy(wanted) {
  const dialog = byId("copy");
  const { name, label, stores } = dialog.querySelector("form").elements;
  const suggest = (title) => {
    name.value = title;
    // Only a suggestion, read from the title. The check says whether the stores bear the label out.
    if (stores) stores.value = title.match(/(\d+)\s?%/)?.[1] ?? "";
  };
  if (label) label.onchange = () => label.value && suggest(label.selectedOptions[0].text.replace(/^./, (first) => first.toUpperCase()));
  if (wanted) {
    label.value = wanted.label;
    suggest(wanted.title);
  }
  askName("copy", (values) => {
    const tanks = [...dialog.querySelectorAll(".chips :checked")].map((box) => box.value);
    return change({ copy: values.name, stores: values.stores ?? "", label: values.label ?? "", tanks }, values.source);
  });
}

function listRequired() {
  const dialog = byId("required-list");
  const rows = required.map((each) => {
    const make = element("button", { type: "button", onclick: () => { dialog.close(); copy(each); } }, say("make"));
    const badge = element("span", { className: `badge ${each.is_lacking ? "undetermined" : "open"}` }, say(each.is_lacking ? "lacking" : "supplied"));
    const title = element("td", {}, each.title, element("p", { className: "quiet" }, each.rules));
    return element("tr", {}, title, element("td", {}, badge), element("td", {}, each.is_lacking && byId("change") ? make : ""));
  });
  dialog.querySelector("tbody").replaceChildren(...rows);
  dialog.showModal();
}

export function setUpFirst() {
  byId("add-first")?.addEventListener("click", add);
}

export function setUpConditions() {
  const actions = {
    add,
    copy: () => copy(),
    rename: () => askName("rename", ({ name }) => change({ rename: name })),
    earlier: () => change({ move: position - 1 }),
    later: () => change({ move: position + 1 }),
    remove: () => openDialog(byId("remove"), () => change({ remove: true })),
  };
  for (const button of document.querySelectorAll("[data-action]")) {
    button.onclick = () => {
      byId("changes").hidePopover();
      return actions[button.dataset.action]();
    };
  }
  byId("required").onclick = listRequired;
  links[position].scrollIntoView({ inline: "center" });
  byId("conditions").onwheel = ({ currentTarget, deltaY }) => { currentTarget.scrollLeft += deltaY; };
  // In the capture phase, since a grid would take these keys for its own paging.
  addEventListener("keydown", async (event) => {
    const step = event.altKey && { PageUp: -1, PageDown: 1 }[event.key];
    if (!step) return;
    event.preventDefault();
    event.stopPropagation();
    document.activeElement.blur(); // A value that is being typed is saved first.
    await new Promise((resume) => setTimeout(resume));
    await posted();
    links[position + step]?.click();
  }, true);
}

/** The verdicts are those of the whole check. Without one they are blank, but for a failure of this condition. */
export function showConditions(state) {
  links.forEach((link, at) => {
    const [verdict, label] = state?.verdicts?.[at] ?? [(at === position && state?.verdict) || "", ""];
    link.querySelector(".dot").className = `dot ${verdict}`;
    link.title = label;
  });
  byId("required").disabled = !state?.required;
  if (!state?.required) return;
  ({ required } = state);
  const lacking = required.filter((each) => each.is_lacking).length;
  byId("required").hidden = !required.length;
  const text = say("supplied-of", { supplied: required.length - lacking, all: required.length });
  Object.assign(byId("required").lastElementChild, { className: `count ${lacking ? "missing" : ""}`, textContent: text });
}
