// The checklist of open items and doubts, and the dialog of a waiver.

import { Refusal, get, post, say } from "./bench.js";
import { openDialog } from "./parts.js";
import { remember, shown, state, view } from "./review-state.js";

const KEPT = ["by", "usual"]; // Of the fields above the list, these last as long as the browser's tab.

const above = (name) => view.querySelector(`#signature [name=${name}]`);
const rowOf = (key) => [...view.querySelectorAll("[data-item]")].find((row) => row.dataset.item === key);
const keptAs = (name) => `${name} ${state.ship}`;
const drawn = new WeakMap(); // Each row as the server last sent it.

function showUsualEvidence() {
  const usual = above("usual")?.value.trim();
  for (const input of view.querySelectorAll("[name=evidence]")) input.placeholder = usual || say("evidence");
}

function openFirstTime() {
  for (const name of above("by") ? KEPT : []) above(name).value = sessionStorage.getItem(keptAs(name)) ?? "";
  const asked = rowOf(state.item);
  remember({ item: "" });
  asked?.scrollIntoView({ block: "center" });
  const next = (asked ?? view).querySelector(".answer:not([hidden]) input");
  (above("by")?.value ? next : above("by"))?.focus();
}

/** Only the rows that differ are replaced, so what is being typed in the others stays, and so does the cursor. */
export function showAnswers(html) {
  const fresh = document.createElement("div");
  fresh.innerHTML = html;
  const rows = [...fresh.querySelectorAll("[data-item]")];
  for (const row of rows) drawn.set(row, row.outerHTML);
  const list = view.querySelector("#checklist");
  if (!list || Boolean(above("by")) !== Boolean(fresh.querySelector("#signature"))) {
    view.replaceChildren(...fresh.children);
    openFirstTime();
  } else {
    const focused = document.activeElement;
    const { scrollTop } = list;
    for (const row of rows) {
      const old = rowOf(row.dataset.item);
      if (old && drawn.get(old) === drawn.get(row)) row.replaceWith(old);
    }
    list.replaceChildren(...fresh.querySelector("#checklist").children);
    list.scrollTop = scrollTop;
    if (focused.isConnected) focused.focus({ preventScroll: true });
  }
  showUsualEvidence();
}

/** The next unanswered row takes the cursor once this one is saved, and not before. */
async function answer(form, isYes) {
  const row = form.closest("[data-item]");
  const message = row.querySelector(".message");
  const typed = new FormData(form);
  if (form.ariaBusy === "true") return;
  form.ariaBusy = true;
  try {
    const { html } = await post("review/record", {
      item: row.dataset.item,
      answer: isYes,
      by: above("by").value,
      date: above("date").value,
      evidence: typed.get("evidence").trim() || above("usual").value,
      subjects: typed.getAll("subjects"),
    });
    const movesOn = row.contains(document.activeElement);
    drawn.delete(row);
    showAnswers(html);
    if (movesOn) focusAfter(row.dataset.item);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    message.textContent = error.message;
    if (!above("by").value.trim()) above("by").focus();
  } finally {
    form.ariaBusy = false;
  }
}

function focusAfter(key) {
  const row = rowOf(key);
  const inputs = [...view.querySelectorAll(".answer:not([hidden]) input")];
  const next = inputs.find((input) => row?.compareDocumentPosition(input) === Node.DOCUMENT_POSITION_FOLLOWING);
  (next ?? row?.querySelector("button"))?.focus({ preventScroll: true });
  next?.closest("li").scrollIntoView({ block: "nearest" });
}

async function change(route, body) {
  const { html } = await post(route, body);
  if (view.dataset.view === "answers") showAnswers(html);
}

async function waive(item) {
  const dialog = document.getElementById("waiver");
  const { html } = await get("review/waiver", { item, finding: state.finding, stamp: shown.stamp });
  document.getElementById("waiver-fields").innerHTML = html;
  const form = dialog.querySelector("form");
  form.elements.by.value ||= sessionStorage.getItem(keptAs("by")) ?? "";
  openDialog(dialog, (values) => change("review/record", { ...values, item, subjects: new FormData(form).getAll("subjects") }));
}

export function setUpAnswers() {
  view.addEventListener("submit", (event) => {
    event.preventDefault();
    answer(event.target, event.submitter.value === "yes");
  });
  view.addEventListener("keydown", (event) => {
    if (event.key !== "Enter") return;
    if (event.repeat) event.preventDefault(); // A key that is held down would answer the whole list.
    else if (event.target.closest("#signature")) {
      event.preventDefault();
      view.querySelector(".answer:not([hidden]) input")?.focus();
    }
  });
  view.addEventListener("input", ({ target }) => {
    if (!target.closest("#signature") || !KEPT.includes(target.name)) return;
    sessionStorage.setItem(keptAs(target.name), target.value);
    showUsualEvidence();
  });
  document.addEventListener("change", ({ target }) => {
    if (!target.matches("[data-tick-all]")) return;
    for (const box of target.closest(".subjects").querySelectorAll("[name=subjects]")) box.checked = target.checked;
  });
  view.addEventListener("click", async ({ target }) => {
    const { waive: waived, withdraw, change: changed } = target.dataset;
    if (waived) await waive(waived);
    if (withdraw) await change("review/withdraw", { item: withdraw });
    if (changed) rowOf(changed).querySelector(".answer").toggleAttribute("hidden");
    if (withdraw || changed) rowOf(withdraw ?? changed)?.querySelector("[name=evidence]")?.focus();
  });
}
