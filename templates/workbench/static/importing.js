// Import by pointing. The server makes each fragment; this script sends what is pointed at, and draws the sheet.

import { Refusal, element, get, onChecked, page, post, say } from "./bench.js";
import { Grid } from "./grid.js";
import { followJob, onDrop } from "./parts.js";
import { drawPlot } from "./plot.js";

const NARROWEST = 112; // In pixels: a column must hold its list of meanings.
const WIDEST = 260;
const LONG_FIGURE = /^-?\d+[.,]\d{9,}$/; // The noise of a binary fraction, which a spreadsheet does not show.

const shortened = (text) => String(Number(Number(text.replace(",", ".")).toPrecision(7))).replace(".", text.includes(",") ? "," : ".");
const byId = (id) => document.getElementById(id);
const address = new URLSearchParams(location.search);
const where = { file: address.get("file"), sheet: address.get("sheet"), use: address.get("use") };
const { cells } = page.data;
const rows = cells?.rows.map((texts) => texts.map((text) => (LONG_FIGURE.test(text) ? shortened(text) : text)));
const widthOf = (index) => rows.slice(0, 200).reduce((most, texts) => Math.max(most, 20 + 7 * texts[index].length), NARROWEST);
const columns = cells?.columns.map((column, index) => ({ ...column, width: Math.min(WIDEST, widthOf(index)) }));
const cursor = { row: 0, key: "A" };
const grid = cells && new Grid(byId("grid"), { columns, rows, onSelect: (row, key) => Object.assign(cursor, { row, key }) });
const shownParts = {};
const typed = new Map(); // Answers that are chosen and not yet confirmed, and values that were refused.
let view;
let beside = "";
let round = 0;

const holderOf = (control) => control.closest(".question, .setting");
const nameOf = (control) => holderOf(control)?.dataset.question ?? control.dataset.keys ?? control.dataset.condition;

function refuse(control, reason) {
  const holder = holderOf(control);
  holder.classList.add("invalid");
  holder.querySelector(".message").textContent = say("not-saved", { reason });
  if (nameOf(control)) typed.set(nameOf(control), { text: control.value, reason });
}

function showParts(parts) {
  const focused = document.activeElement;
  const position = [...document.querySelectorAll("main :is(input, select, button)")].indexOf(focused);
  const opened = [...document.querySelectorAll("#contents details")].map(({ dataset, open }) => [dataset.file, open]);
  for (const [id, html] of Object.entries(parts)) {
    if (shownParts[id] !== html) byId(id).innerHTML = html;
    shownParts[id] = html;
  }
  for (const details of document.querySelectorAll("#contents details")) {
    details.open = new Map(opened).get(details.dataset.file) ?? details.open;
  }
  for (const control of document.querySelectorAll(".answer, .setting input")) {
    const kept = typed.get(nameOf(control));
    if (kept) control.value = kept.text;
    if (kept?.reason) refuse(control, kept.reason);
  }
  if (byId("beside")) byId("beside").innerHTML = beside;
  return () => focused.isConnected || document.querySelectorAll("main :is(input, select, button)")[position]?.focus({ preventScroll: true });
}

function list(choices, value, properties) {
  const made = element("select", properties, ...choices.map(([value, label]) => element("option", { value }, label)));
  made.value = value;
  made.onkeydown = (event) => event.stopPropagation(); // The arrows are the list's, and not the grid's.
  return made;
}

function showColumns() {
  columns.forEach(({ key: letter }, index) => {
    const column = view.columns[letter];
    const lists = [];
    if (column?.heel) lists.push(element("span", { className: "heel" }, say("kn-at", { heel: column.heel })));
    else if (column) {
      const className = `meaning ${column.isOpen ? "open" : ""}`;
      const meaning = list([["", "—"], ...view.meanings], column.key, { className, ariaLabel: say("meaning", { letter }) });
      meaning.onchange = () => change(meaning, "column", { letter, key: meaning.value });
      lists.push(meaning);
    }
    if (column?.units.length) {
      const properties = { className: column.unitIsOpen ? "open" : "", ariaLabel: say("unit", { letter }) };
      const unit = list([["", `(${column.headedUnit})`], ...column.units], column.unit, properties);
      unit.onchange = () => change(unit, "direct", { keys: JSON.stringify(["units", column.key]), text: unit.value });
      lists.push(unit);
    }
    grid.head.rows[0].cells[index + 1].replaceChildren(letter, ...lists);
  });
}

function showMarks() {
  const marks = view.faults.filter(({ key }) => key);
  const within = (at, [first, end]) => at >= first && at < end;
  const { extent } = view;
  for (let row = 0; extent && row < rows.length; row += 1) {
    columns.forEach(({ key }, index) => {
      if (!within(row, extent.rows) || !within(index, extent.columns) || row < extent.header[0]) marks.push({ row, key, kind: "outside" });
      else if (within(row, extent.header)) marks.push({ row, key, kind: "header-cell" });
    });
  }
  grid.mark(marks);
}

function show(next) {
  const before = view;
  const differs = (key) => JSON.stringify(before?.[key]) !== JSON.stringify(next[key]);
  view = next;
  const refocus = showParts(view.parts);
  if (grid && (differs("columns") || differs("meanings"))) showColumns();
  if (grid) showMarks();
  if (view.plots && differs("plots")) {
    const frames = view.plots.map(() => element("figure", { className: "plot" }));
    byId("plots").replaceChildren(...frames);
    frames.forEach((frame, index) => drawPlot(frame, view.plots[index]));
  }
  refocus();
}

async function refresh() {
  round += 1;
  const own = round;
  const next = await get("importing/view", where);
  if (own === round) show(next);
}

/** The page is `aria-busy` until it shows what was saved. */
async function busily(work) {
  const main = document.querySelector("main");
  main.ariaBusy = true;
  try {
    await work();
  } finally {
    main.ariaBusy = false;
  }
}

function change(control, action, body) {
  return busily(async () => {
    try {
      await post(`importing/${action}`, body, where);
    } catch (error) {
      if (error instanceof Refusal && holderOf(control)) return refuse(control, error.message);
      for (const id of Object.keys(shownParts)) delete shownParts[id]; // The list goes back to what the file has.
      const unchanged = view;
      view = undefined;
      show(unchanged);
      throw error;
    }
    typed.delete(nameOf(control));
    if (holderOf(control)) for (const id of Object.keys(shownParts)) delete shownParts[id];
    await refresh();
  });
}

function confirm(questions) {
  return busily(async () => {
    const controls = new Map(questions.map((question) => [question.dataset.question, question.querySelector(".answer")]));
    const answers = Object.fromEntries([...controls].map(([id, control]) => [id, control.value]));
    const { errors } = await post("importing/answer", { answers }, where);
    for (const [id, control] of controls) {
      if (errors[id]) refuse(control, errors[id]);
      else typed.delete(id);
    }
    await refresh();
  });
}

/** Moves one corner of the table's range to the cursor. Its end is left open until it is pointed at. */
function moveCorner(isStart) {
  const control = byId("range");
  const [start, end] = control.value.includes(":") ? control.value.split(":") : ["A1", columns.at(-1).key];
  const cell = `${cursor.key}${cursor.row + 1}`;
  control.value = isStart ? `${cell}:${end}` : `${start}:${cell}`;
  return change(control, "direct", { keys: control.dataset.keys, text: control.value });
}

const main = document.querySelector("main");
main.addEventListener("input", ({ target }) => target.matches(".answer") && typed.set(nameOf(target), { text: target.value }));
main.addEventListener("change", ({ target }) => {
  const { id, value, dataset } = target;
  if (id === "role-choice") change(target, "role", { role: value, condition: byId("condition-choice")?.value });
  else if (id === "also-choice") change(target, "role", { role: value, condition: byId("condition-choice")?.value, also: true });
  else if (id === "condition-choice") change(target, "role", { role: byId("role-choice").value, condition: value });
  else if (id === "book") change(target, "book", { book: value });
  else if (dataset.keys) change(target, "direct", { keys: dataset.keys, text: value });
  else if (dataset.label !== undefined) change(target, "row", { label: dataset.label, key: value });
  else if (dataset.condition) change(target, "rename", { position: Number(dataset.condition), name: value });
});
main.addEventListener("click", ({ target }) => {
  if (target.matches(".confirm")) confirm([holderOf(target)]);
  else if (target.id === "confirm-all") confirm([...document.querySelectorAll(".question")]);
  else if (target.matches("#range-start, #range-end")) moveCorner(target.id === "range-start");
  else if (target.dataset.letter) grid?.goTo(Number(target.dataset.row), target.dataset.letter);
});
// A closed list changes at every arrow or letter, and each change would be saved. So a key opens it.
main.addEventListener(
  "keydown",
  (event) => {
    const picks = /^(Arrow.*|Home|End|Page.*|\S)$/.test(event.key) && !event.ctrlKey && !event.altKey && !event.metaKey;
    if (!picks || !event.target.matches("select:not(.answer)") || !event.target.showPicker) return;
    event.preventDefault();
    event.target.showPicker();
  },
  { capture: true },
);
main.addEventListener("keydown", ({ target, key }) => key === "Enter" && target.matches("input.answer") && confirm([holderOf(target)]));
main.addEventListener("submit", async (event) => {
  event.preventDefault();
  const { designer } = event.target.elements;
  const { said } = await post("importing/remember", { designer: designer.value });
  await refresh();
  document.querySelector("#remember output").textContent = said;
});

if (byId("drop")) {
  onDrop(byId("drop"), (files) =>
    busily(async () => {
      const { job } = await post("importing/drop", { tokens: files.map(({ token }) => token), designer: byId("designer")?.value });
      if (job && !(await followJob(job, byId("job"), say("looking")))) return;
      if (job) await post("importing/take", { job });
      await refresh();
    }),
  );
}

show(page.data.view);
document.querySelector("#contents [aria-current]")?.scrollIntoView({ block: "center" });
const firstFault = view.faults?.find(({ key }) => key);
if (firstFault) grid?.goTo(firstFault.row, firstFault.key);
onChecked(async () => {
  if (where.file) {
    if (!document.activeElement.matches("input") && main.ariaBusy !== "true") await refresh();
    return;
  }
  ({ html: beside } = await get("importing/beside"));
  if (byId("beside")) byId("beside").innerHTML = beside;
});
