// The forms of the loading screen: the condition's other inputs, and the lightship.

import { get, page, post } from "./bench.js";
import { fillParts, here } from "./loading-grids.js";
import { saveFields } from "./parts.js";

const KINDS = ["error", "doubt", "missing", "warning"];
const OF_THE_LOAD = ["weights", "tanks", "holds", undefined];

const byId = (id) => document.getElementById(id);
const startsWith = (path, head) => head.every((step, depth) => path[depth] === step);
const conditionPath = ["conditions", page.data.position];
let isAsked = false;
let lastMarks = [];

/** They are fetched when first wanted. With `anew` they are fetched again, if they have been. */
export async function loadForms(anew = false) {
  if (isAsked !== anew) return;
  if (!isAsked) {
    saveFields(byId("inputs"), (key, text) => post("particulars/field", { key, text }, { at: JSON.stringify(conditionPath) }));
    saveFields(byId("lightship"), (key, text) => post("particulars/field", { key, text }));
  }
  isAsked = true;
  fillParts((await get("loading/forms", here)).html);
  byId("show-all").onchange = byId("find").oninput = filter;
  byId("take-in-lightship")?.addEventListener("click", () => post("loading/take-in", { lightship: true }, here).then(() => loadForms(true)));
  filter();
  markFields(lastMarks);
}

function filter() {
  const words = byId("find").value.trim().toLowerCase();
  byId("inputs").classList.toggle("all", byId("show-all").checked || Boolean(words));
  for (const field of byId("inputs").querySelectorAll(".field[data-key]")) {
    field.hidden = !`${field.dataset.key} ${field.querySelector("label").textContent}`.toLowerCase().includes(words);
  }
}

/** Shows the ship's problems at their fields, and gives their number in each form. */
export function markFields(marks) {
  lastMarks = marks;
  for (const field of document.querySelectorAll(".load .field[data-key]:not(.invalid)")) {
    const mark = marks.find(({ path }) => startsWith(path, JSON.parse(field.dataset.path)));
    for (const kind of KINDS) field.classList.toggle(kind, mark?.kind === kind);
    field.querySelector(".message").textContent = mark?.text ?? "";
    if (mark) field.classList.remove("unasked");
  }
  return {
    inputs: marks.filter(({ path }) => startsWith(path, conditionPath) && !OF_THE_LOAD.includes(path[2])).length,
    lightship: marks.filter(({ path }) => path[0] === "lightship").length,
  };
}
