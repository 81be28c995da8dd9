import { events, get, isPosting, onChecked, page, post, posted, standing, toast } from "./bench.js";
import { Grid } from "./grid.js";
import { Views } from "./hull-views.js";
import { onDrop, saveFields } from "./parts.js";

const { part, columns, rows, isEditable } = page.data;
const here = { part, body: new URLSearchParams(location.search).get("body") };
const byId = (id) => document.getElementById(id);
const views = byId("views") && new Views(byId("views"), part, (row) => grid?.goTo(row, ""));
const textsOf = (row) => columns.map(({ key }) => row[key] ?? "");
let grid = null;
let checkedMarks = [];
let round = 0;

/** Only the answer to the last request is shown, and only if nothing has been typed since. */
async function refresh() {
  if (!views) return;
  const ownRound = (round += 1);
  views.root.ariaBusy = true;
  let state;
  do {
    await posted();
    if (ownRound !== round) return;
    state = await get("hull/state", here);
  } while (isPosting());
  if (ownRound !== round) return;
  views.state = state;
  if (part === "hull") showPlacing(state);
  else showList(state);
  views.draw();
  if (part !== "hull") await showSection();
  if (ownRound === round) views.root.ariaBusy = false;
}

function showPlacing({ html, texts }) {
  byId("standing").innerHTML = html;
  for (const field of document.querySelectorAll("#placing .field:not(.invalid)")) {
    const control = field.querySelector(".control");
    if (control !== document.activeElement || control.matches("select")) control.value = texts[field.dataset.key];
  }
}

function showList(state) {
  byId("summary").textContent = state.summary;
  byId("tools").classList.toggle("has-rows", state.rows.length > 0);
  if (state.rows.length) for (const box of document.querySelectorAll(".when-empty input")) box.checked = false;
  document.querySelector(".tabs [aria-current] span").textContent = state.rows.length || "";
  if (!grid) return;
  state.rows.forEach((texts, row) => {
    for (const { key } of columns) grid.setCell(row, key, texts[key] ?? "");
  });
  showMarks();
}

function showMarks() {
  const own = views.state?.marks ?? [];
  const marked = new Set(own.map(({ row }) => row));
  grid.mark([...own, ...checkedMarks.filter(({ row }) => !marked.has(row))]);
}

let sectionRound = 0;

/** Through the chosen shape, or else amidships. */
async function showSection() {
  if (!views.state) return;
  const ownRound = (sectionRound += 1);
  const bounds = views.state.hull?.bounds;
  const middle = (views.state.stated.lpp ?? (bounds ? bounds[0][0] + bounds[1][0] : 0)) / 2;
  const section = await get("hull/section", { ...here, x: views.chosen?.x ?? middle });
  if (ownRound !== sectionRound) return;
  views.section = section;
  views.draw();
}

async function mirror() {
  const { row } = views;
  grid.view.focus();
  await post("hull/rows", { mirror: row }, here);
  const state = await get("hull/state", here);
  grid.setRows(state.rows.map(textsOf));
  grid.goTo(row + 1, "name");
  showMarks();
}

function setUpGrid() {
  let sectionTimer;
  const editing = {
    onCells: (cells) => post("hull/cells", { cells }, here),
    onRows: async (change) => {
      const { note } = await post("hull/rows", change, here);
      if (note) toast(note);
    },
  };
  grid = new Grid(byId("grid"), {
    columns,
    rows: rows.map(textsOf),
    frozen: columns[0].key === "name",
    numberWidth: 36,
    ...(isEditable ? editing : {}),
    canEdit: (row, key) => !views.state?.locked[row]?.includes(key),
    decorate: (cell, row) => cell.classList.toggle("in-row", row === views.row),
    onSelect: (row) => {
      if (row === views.row) return;
      views.row = row;
      views.draw();
      for (const cell of grid.body.querySelectorAll("td")) cell.classList.toggle("in-row", Number(cell.dataset.row) === row);
      clearTimeout(sectionTimer);
      sectionTimer = setTimeout(showSection, 80); // Not for each row that a held key passes.
    },
  });
  byId("grid").querySelector(".grid-tools")?.append(byId("tools"));
  grid.goTo(0, "");
  saveFields(byId("tools"), (key, text) => post("hull/field", { key, text }, here));
  byId("mirror")?.addEventListener("click", mirror);
  grid.view.addEventListener("keydown", (event) => event.altKey && event.code === "KeyM" && byId("mirror")?.click());
  byId("none")?.addEventListener("change", ({ target }) => post("hull/rows", { none: target.checked }, here));
  for (const name of ["alone", "allowance"]) {
    byId(name)?.addEventListener("change", ({ target }) =>
      post("hull/windage", { [name]: target.checked }).catch((error) => {
        target.checked = !target.checked;
        throw error;
      }),
    );
  }
  events.addEventListener("stale", () => {
    if (!checkedMarks.length && !views.foundZones.length) return;
    checkedMarks = [];
    views.foundZones = [];
    showMarks();
    views.draw();
  });
  onChecked(async ({ stamp }) => {
    const { marks, zones } = await get("hull/checked", here);
    if (stamp !== standing.current?.stamp) return;
    checkedMarks = marks;
    views.foundZones = zones;
    showMarks();
    views.draw();
  });
}

function setUpPlacing() {
  const andReload = async (route, body) => {
    await post(route, body, here);
    location.reload();
  };
  saveFields(byId("placing"), (key, text) => post("hull/field", { key, text }, here));
  onDrop(byId("drop"), ([{ token }]) => andReload("hull/drop", { token, added: byId("added")?.checked }));
  document.querySelector(".set-up").addEventListener("click", ({ target }) => {
    const { move, fix, value } = target.dataset;
    if (move) return post("hull/place", { move }, here);
    if (fix) return post("hull/place", { fix, value }, here);
    if (target.id === "accept") return post("hull/place", { accept: true }, here);
    if (target.id === "use-a-box") return andReload("hull/place", { box: true });
    if (target.id === "remove-body") return andReload("hull/place", { remove: true });
  });
}

if (part === "hull") setUpPlacing();
else if (columns) setUpGrid();
events.addEventListener("saved", refresh);
refresh();
