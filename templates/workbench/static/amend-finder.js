// Finds a rule by clause or word, or else lists the chapters of the book.

import { ask, byId, draft, openRule, whenPaused } from "./amend-draft.js";

const box = byId("find");
const found = byId("found");
let shown = new URLSearchParams(location.search).get("rule");

function markShown() {
  for (const button of found.querySelectorAll("[data-rule]")) button.ariaCurrent = button.dataset.rule === shown ? "true" : null;
}

async function fillChapter(chapter) {
  chapter.lastElementChild.innerHTML = (await ask("find", { chapter: chapter.dataset.chapter })).html;
  markShown();
}

async function find(isLatest = () => true) {
  const words = box.value;
  const { html } = await ask("find", { words });
  if (!isLatest()) return;
  const open = [...found.querySelectorAll("details[open]")].map((chapter) => chapter.dataset.chapter);
  found.innerHTML = html;
  found.dataset.words = words;
  for (const chapter of found.querySelectorAll("details")) {
    chapter.ontoggle = () => chapter.open && fillChapter(chapter);
    chapter.open = open.includes(chapter.dataset.chapter);
  }
  markShown();
}

box.oninput = whenPaused(find);
box.parentElement.onkeydown = async (event) => {
  if (event.key === "Enter" && event.target === box) {
    if (found.dataset.words !== box.value) await find();
    found.querySelector("[data-rule]")?.click();
  }
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (!step) return;
  event.preventDefault();
  const stops = [box, ...found.querySelectorAll("summary, :scope > button, details[open] button")];
  stops[stops.indexOf(event.target) + step]?.focus();
};
addEventListener("click", ({ target }) => {
  const rule = target.closest("[data-rule]")?.dataset.rule;
  if (rule) openRule(rule);
});
draft.addEventListener("open", ({ detail }) => {
  shown = detail;
  markShown();
});
draft.addEventListener("changed", whenPaused(find));
find();
