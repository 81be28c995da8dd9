// The list of findings, and the chosen one with its working.

import { element, get } from "./bench.js";
import { remember, shown, state, view } from "./review-state.js";

const PAUSE_IN_SEARCH = 200; // Both in ms.
const PAUSE_IN_MOVING = 80;
const MOVES = { ArrowDown: 1, ArrowUp: -1, PageDown: 10, PageUp: -10, Home: -Infinity, End: Infinity };

const byId = (id) => document.getElementById(id);
const ask = (action, query = {}) => get(`review/${action}`, { ...state, stamp: shown.stamp, ...query });
const rowsListed = () => [...byId("rows").querySelectorAll(".row")];
const rounds = { rows: 0, detail: 0 };
let timer;

function later(work, pause) {
  clearTimeout(timer);
  timer = setTimeout(work, pause);
}

function mark() {
  const rows = byId("rows");
  rows.querySelector("[aria-selected=true]")?.removeAttribute("aria-selected");
  const row = byId(`finding-${state.finding}`);
  rows.setAttribute("aria-activedescendant", row?.id ?? "");
  row?.setAttribute("aria-selected", "true");
  row?.scrollIntoView({ block: "nearest" });
}

async function showDetail() {
  const ownRound = rounds.detail += 1;
  const finding = state.finding;
  const html = finding ? (await ask("finding")).html : "";
  if (ownRound !== rounds.detail) return;
  const detail = byId("detail");
  if (detail.dataset.shows !== finding) detail.scrollTop = 0;
  detail.innerHTML = html;
  detail.dataset.shows = finding ?? "";
}

/** With `keepsChoice`, the chosen finding stays open even where it has left the list, as when it is waived. */
async function showRows(keepsChoice = false) {
  const ownRound = rounds.rows += 1;
  const answer = await ask("rows");
  if (ownRound !== rounds.rows) return;
  const hadFocus = byId("outcomes").contains(document.activeElement);
  byId("outcomes").innerHTML = answer.chips;
  if (hadFocus) byId("outcomes").querySelector("[aria-pressed=true]")?.focus();
  byId("rows").innerHTML = answer.html;
  byId("rows").scrollTop = 0;
  if (!(keepsChoice && answer.has_chosen)) remember({ finding: rowsListed()[0]?.dataset.finding });
  mark();
  await showDetail();
}

async function showMoreRows() {
  const button = byId("more-rows");
  if (!button || button.disabled) return;
  button.disabled = true;
  const { html } = await ask("rows", { start: button.value });
  if (button.isConnected) button.outerHTML = html;
}

export async function showFindings(html) {
  view.innerHTML = html;
  for (const control of view.querySelectorAll(".filters [name]")) {
    control.value = state[control.name] ?? "";
    if (control.selectedIndex < 0) control.value = ""; // The condition or the pack is gone.
    remember({ [control.name]: control.value });
  }
  await showRows(true);
  if (document.activeElement === document.body) byId("rows").focus();
}

function filter(values) {
  remember(values);
  return showRows();
}

async function unfold(button) {
  const item = button.closest("li");
  const beneath = item.querySelector(":scope > ul");
  if (!beneath.firstElementChild) beneath.innerHTML = (await ask("steps", stepOf(item))).html;
  beneath.hidden = !beneath.hidden;
  button.ariaExpanded = !beneath.hidden;
}

const stepOf = (inner) => ({ finding: byId("detail").dataset.shows, step: inner.closest("[data-step]").dataset.step });

async function showCells(button) {
  const matter = button.closest(".matter");
  const wasOpen = button.ariaExpanded === "true";
  const html = wasOpen ? "" : (await ask("cells", { ...stepOf(button), sheet: button.dataset.sheet })).html;
  matter.querySelector(".excerpt")?.remove();
  for (const other of matter.querySelectorAll("[data-sheet]")) other.ariaExpanded = other === button && !wasOpen;
  if (wasOpen) return;
  const excerpt = element("div", { className: "excerpt", innerHTML: html });
  matter.append(excerpt);
  excerpt.querySelector(".spot")?.scrollIntoView({ block: "nearest", inline: "center" });
  excerpt.scrollIntoView({ block: "nearest" });
}

async function onClick({ target }) {
  const button = target.closest("button");
  const { outcome, criterion, working, sheet, moreSteps } = button?.dataset ?? {};
  if (outcome !== undefined) return filter({ outcome });
  if (criterion !== undefined) return filter({ criterion, outcome: button.value });
  if (sheet !== undefined) return showCells(button);
  if (button?.id === "more-rows") return showMoreRows();
  if (button?.matches(".unfold")) return unfold(button);
  if (moreSteps !== undefined) {
    button.parentElement.outerHTML = (await ask("steps", { ...stepOf(button), start: moreSteps })).html;
  } else if (working !== undefined) {
    remember({ working });
    await showDetail();
    view.querySelector("[data-working][aria-pressed=true]")?.focus();
  } else if (target.closest(".row")) {
    remember({ finding: target.closest(".row").dataset.finding });
    mark();
    await showDetail();
  }
}

function onKey(event) {
  if (event.key === "Escape" && event.target.closest("#detail")) byId("rows").focus();
  if (event.target.id !== "rows") return;
  if (event.key === "Enter") byId("detail").focus();
  const rows = rowsListed();
  if (!(event.key in MOVES) || !rows.length) return;
  event.preventDefault();
  const from = rows.findIndex((row) => row.dataset.finding === state.finding);
  const to = Math.max(0, Math.min(rows.length - 1, from + MOVES[event.key]));
  remember({ finding: rows[to].dataset.finding });
  mark();
  later(showDetail, PAUSE_IN_MOVING);
  if (to === rows.length - 1) showMoreRows();
}

export function setUpFindings() {
  view.addEventListener("click", onClick);
  view.addEventListener("keydown", onKey);
  view.addEventListener("input", ({ target }) => {
    if (!target.closest(".filters")) return;
    later(() => filter({ [target.name]: target.value }), target.type === "search" ? PAUSE_IN_SEARCH : 0);
  });
}
