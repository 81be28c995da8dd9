// One rule: as the book has it, and its table or its formulas to be edited.

import { element, say } from "./bench.js";
import { asError, ask, byId, change, draft, showPane, tell, whenPaused } from "./amend-draft.js";
import { showFormula, watchFormula } from "./amend-formula.js";
import { Grid } from "./grid.js";
import { openDialog } from "./parts.js";

const GRID_ROW = 26; // As in parts.css.
const GRID_FRAME = 80; // Its head, its note and a scroll bar.
const MOST_GRID_ROWS = 16;

const pane = byId("rule");
const unsaved = new Map(); // By the id of a formula: what is typed there, which outlasts a visit to another rule.
let shown = null;
let grid = null;
let round = 0;

function editFormula(box) {
  const area = box.querySelector("textarea");
  const slot = { rule: box.dataset.of, path: JSON.parse(box.dataset.path) };
  let saved = { text: area.value, html: box.querySelector(".typeset").innerHTML };
  let sent = null;

  const tryOut = whenPaused(async () => {
    const text = area.value;
    if (text === sent) return;
    const answer = text === saved.text ? saved : await tell("formula", { ...slot, text }).catch(asError);
    if (area.value === text && text !== sent) showFormula(box, answer, text === saved.text ? "" : `${say("sound")} ${say("enter-saves")}`);
  });

  async function save() {
    const text = area.value;
    if (text === saved.text || text === sent) return;
    sent = text;
    const answer = await change("formula", { ...slot, text, save: true }, true).catch(asError);
    if (!answer.error) saved = { text, html: answer.html };
    if (area.value !== text) return;
    if (!answer.error) unsaved.delete(area.id);
    showFormula(box, answer.error ? { error: say("not-saved", { reason: answer.error }) } : answer);
    area.dispatchEvent(new Event("change", { bubbles: true })); // Ctrl+Z is the workbench's again.
  }

  function onTyped() {
    sent = null;
    if (area.value === saved.text) unsaved.delete(area.id);
    else unsaved.set(area.id, area.value);
    tryOut();
  }

  function onEscape() {
    area.value = saved.text;
    onTyped();
  }

  watchFormula(box, { onTyped, onEnter: save, onEscape });
  area.addEventListener("blur", () => area.isConnected && document.hasFocus() && save());
  if (unsaved.has(area.id)) {
    area.value = unsaved.get(area.id);
    onTyped();
  }
}

/** What follows `_` in a sign is its index. */
function signed(title) {
  const [letter, ...index] = title.split("_");
  return element("span", {}, letter, element("sub", {}, index.join(" ")));
}

function editTable({ columns, rows, headings, marks }) {
  const table = shown.split("/")[1];
  const root = byId("cells");
  let current = 0;
  root.style.height = `${Math.min(rows.length, MOST_GRID_ROWS) * GRID_ROW + GRID_FRAME}px`;
  grid = new Grid(root, {
    columns: columns.map((column) => ({ ...column, title: signed(column.title) })),
    rows,
    numberWidth: 34,
    frozen: true,
    onSelect: (row) => { current = row; },
    onCells: (cells) => change("cells", { table, cells: cells.map((cell) => ({ ...cell, heading: headings[cell.row] })) }, true),
  });
  grid.mark(marks);
  byId("remove-row").onclick = () => change("row", { table, heading: headings[current] });
  byId("add-row").onclick = () => openDialog(byId("new-row"), ({ heading, ...cells }) => (
    change("row", { table, heading, cells: Object.values(cells) })
  ));
}

/** `inPlace` leaves the editors, with their carets and whatever they have refused, and draws only the rest. */
async function draw(inPlace = false) {
  const own = ++round;
  const answer = shown ? await ask("rule", { rule: shown }) : {};
  if (own !== round) return;
  if (!answer.html) {
    shown = null;
    pane.replaceChildren();
    if (!pane.hidden) showPane("welcome");
  } else if (inPlace && pane.dataset.shown === shown) {
    const fresh = element("div", { innerHTML: answer.html });
    for (const part of fresh.querySelectorAll("[data-redrawn]")) byId(part.id)?.replaceWith(part);
    if (answer.grid) grid.mark(answer.grid.marks);
  } else {
    pane.innerHTML = answer.html;
    for (const box of pane.querySelectorAll(".formula")) editFormula(box);
    if (answer.grid) editTable(answer.grid);
    byId("remove-rule")?.addEventListener("click", () => change("remove", { rule: shown }));
  }
  pane.dataset.shown = shown ?? "";
}

async function open(rule) {
  shown = rule;
  showPane(rule ? "rule" : "welcome");
  await draw();
  pane.parentElement.scrollTop = 0;
}

const ruleInAddress = () => new URLSearchParams(location.search).get("rule");

draft.addEventListener("open", ({ detail: rule }) => {
  const address = new URL(location);
  address.searchParams.set("rule", rule);
  if (rule !== ruleInAddress()) history.pushState(null, "", address);
  open(rule);
});
draft.addEventListener("changed", ({ detail }) => draw(detail.inPlace));
addEventListener("popstate", () => open(ruleInAddress()));
addEventListener("beforeunload", (event) => unsaved.size && event.preventDefault());
open(ruleInAddress());
