// The loading screen: keeps the grids, the drawing and the results of one condition in step with the ship file.

import { Refusal, element, events, get, isPosting, onChecked, page, post, posted } from "./bench.js";
import { drawPlot } from "./plot.js";
import { setUpConditions, setUpFirst, showConditions } from "./loading-conditions.js";
import { ShipDrawing } from "./loading-drawing.js";
import { loadForms, markFields } from "./loading-forms.js";
import { Load, fillParts, here } from "./loading-grids.js";

const PAUSE_BEFORE_DETAILS = 120; // In ms, so that a run of edits does not start work that the next one ends.
const RESULTS = ["standing", "curve", "diagram", "criteria"];
const GRIDS = ["spaces", "weights"];

const isTall = matchMedia("(min-height: 920px)"); // Then there is room for both grids at once.
const byId = (id) => document.getElementById(id);
const tabs = [...document.querySelectorAll("[data-tab]")];
const diagramChoice = byId("diagram")?.querySelector("select");
let load;
let drawing;
let shown = null; // The state on the screen, or null while it is out of date.
let shownDiagram = null;
let round = 0;
let wantsWeights = false; // The grid keeps its own rows, unless something else has changed them.

function openTab(name, takeFocus = true) {
  for (const tab of tabs) {
    const isOpen = tab.dataset.tab === name;
    Object.assign(tab, { ariaSelected: isOpen, tabIndex: isOpen ? 0 : -1 });
  }
  const open = isTall.matches && load.grids.spaces && GRIDS.includes(name) ? GRIDS : [name];
  for (const panel of document.querySelectorAll("[data-panel]")) panel.hidden = !open.includes(panel.dataset.panel);
  byId("totals").hidden = name === "inputs" || name === "criteria";
  sessionStorage.setItem("loading-tab", name);
  if (name === "inputs" || name === "lightship") loadForms();
  if (takeFocus) load.grids[name]?.view.focus();
}

function setUpTabs() {
  tabs.forEach((tab, position) => {
    tab.title = `Alt+${position + 1}`;
    tab.onclick = () => openTab(tab.dataset.tab);
    tab.onkeydown = ({ key }) => {
      const next = tabs[position + ({ ArrowLeft: -1, ArrowRight: 1 }[key] ?? NaN)];
      if (!next) return;
      openTab(next.dataset.tab, false);
      next.focus();
    };
  });
  addEventListener("keydown", (event) => {
    const tab = event.altKey && !event.ctrlKey && tabs[Number(event.code.replace("Digit", "")) - 1];
    if (!tab || document.querySelector("dialog[open]")) return;
    event.preventDefault();
    tab.focus();
    openTab(tab.dataset.tab);
  });
  isTall.onchange = () => openTab(sessionStorage.getItem("loading-tab"), false);
  const { isByFigures, spaces } = page.data;
  const kept = sessionStorage.getItem("loading-tab") ?? "spaces";
  if (isByFigures && kept !== "criteria") openTab("inputs");
  else openTab(kept === "spaces" && !spaces.rows.length ? "weights" : kept);
}

/** Nothing that was worked out before a change may pass for a result. */
function withdraw() {
  round += 1;
  shown = null;
  for (const id of RESULTS) byId(id).classList.add("outdated");
  showConditions(null);
}

const isCurrent = (answer, ownRound) => ownRound === round && answer.version === page.version && !isPosting();

async function refresh() {
  const ownRound = (round += 1);
  await posted();
  if (ownRound !== round) return;
  const state = await get("loading/state", { ...here, weights: wantsWeights || page.data.weights.isLocked ? 1 : null });
  if (ownRound === round && isPosting()) return refresh(); // A post that saves nothing asks for no state.
  if (!isCurrent(state, ownRound)) return;
  if (state.layout !== page.data.layout) return location.reload(); // Undo may change what the page was made for.
  show(state);
  if (state.verdict === "error") for (const frame of [byId("criteria"), byId("diagram").querySelector(".plot")]) frame.replaceChildren();
  else if (state.isJudged) setTimeout(showDetails, state.isWhole ? 0 : PAUSE_BEFORE_DETAILS, ownRound);
}

function show(state) {
  shown = state;
  wantsWeights = false;
  fillParts(state.html);
  load.show(state);
  drawing.show(state.spaces, state.afloat);
  showConditions(state);
  if (state.marks) showMarks(state.marks);
  const plot = byId("curve").querySelector(".plot");
  plot.hidden = !state.curve;
  byId("curve").querySelector("p").hidden = Boolean(state.curve);
  if (state.curve) drawPlot(plot, withTint(state.curve));
  for (const id of ["standing", "curve"]) byId(id).classList.remove("outdated");
}

/** The area under the positive levers. */
function withTint(curve) {
  const levers = curve.layers[0].shapes[0].filter(([heel]) => heel >= 0);
  const points = levers.flatMap(([heel, lever], at) => {
    const [before, was] = levers[at - 1] ?? [heel, lever];
    const crossing = was * lever < 0 ? [[before + ((heel - before) * was) / (was - lever), 0]] : [];
    return [...crossing, [heel, Math.max(0, lever)]];
  });
  const shapes = points.length ? [[[points[0][0], 0], ...points, [points.at(-1)[0], 0]]] : [];
  const [line, ...others] = curve.layers;
  return { ...curve, layers: [{ draw: "area", tone: "water", shapes }, { ...line, label: "" }, ...others] };
}

function showMarks(marks) {
  const counts = { ...load.mark(marks), ...markFields(marks) };
  for (const tab of tabs) tab.querySelector(".dot").className = `dot ${counts[tab.dataset.tab] ? "undetermined" : ""}`;
}

/** What is refused here is the ship's own error, which the state shows. */
async function ask(route, query, ownRound) {
  if (ownRound !== round) return null;
  try {
    const answer = await get(route, { ...here, ...query });
    return ownRound === round && answer.version === page.version ? answer : null;
  } catch (error) {
    if (error instanceof Refusal) return null;
    throw error;
  }
}

async function showDetails(ownRound) {
  await Promise.all([showDiagram(ownRound), showLimit(ownRound)]);
}

async function showLimit(ownRound) {
  const limit = await ask("loading/limit", {}, ownRound);
  if (!limit) return;
  const [gauge, text] = byId("limit").children;
  Object.assign(byId("limit"), { title: limit.about, className: limit.isOver ? "over" : limit.greatest ? "known" : "none" });
  text.textContent = limit.text;
  // The limit is marked at 85 % of the gauge, as in loading.css.
  if (limit.greatest) gauge.firstElementChild.style.width = `${Math.min(100, (85 * limit.kg) / limit.greatest)}%`;
}

async function showDiagram(ownRound) {
  const diagram = localStorage.getItem("loading-diagram");
  const details = await ask("loading/details", { diagram }, ownRound);
  if (!details || diagram !== localStorage.getItem("loading-diagram")) return; // Another may have been chosen meanwhile.
  shownDiagram = details;
  byId("criteria").innerHTML = details.html;
  byId("diagram").hidden = !details.titles.length;
  const options = details.titles.map(([value, title]) => element("option", { value }, title));
  const listed = (each) => [...each].map((option) => option.value + option.text).join();
  if (listed(options) !== listed(diagramChoice.options)) diagramChoice.replaceChildren(...options);
  diagramChoice.value = details.shown;
  drawDiagram(byId("diagram").querySelector(".plot"));
  for (const id of ["diagram", "criteria"]) byId(id).classList.remove("outdated");
}

function drawDiagram(frame) {
  if (shownDiagram.plot) drawPlot(frame, { ...shownDiagram.plot, title: diagramChoice.selectedOptions[0].text });
  else frame.innerHTML = shownDiagram.svg ?? "";
}

function start() {
  const { outlines, isByFigures } = page.data;
  const isBareSketch = isByFigures && outlines?.hull?.isSketch && !outlines.spaces.length;
  drawing = new ShipDrawing(byId("ship"), isBareSketch ? null : outlines, (list, row) => {
    openTab(list);
    load.grids[list].goTo(row, list === "spaces" ? "percent" : "mass");
  });
  load = new Load((list, row) => drawing.select(list, row));
  drawing.show(page.data.spaces.rows, { weights: [] });
  setUpTabs();
  setUpConditions();

  byId("take-in")?.addEventListener("click", () => post("loading/take-in", {}, here).then(() => location.reload()));
  diagramChoice.onchange = () => {
    localStorage.setItem("loading-diagram", diagramChoice.value);
    if (shown) showDiagram(round);
  };
  byId("enlarge").onclick = () => {
    if (byId("diagram").matches(".outdated")) return;
    byId("enlarged").showModal();
    drawDiagram(byId("enlarged").querySelector(".plot"));
  };

  events.addEventListener("saved", () => {
    withdraw();
    refresh();
  });
  events.addEventListener("undone", (event) => {
    event.preventDefault();
    wantsWeights = true;
    refresh().catch(() => location.reload());
    loadForms(true);
  });
  // Another program has changed one of her files, or the server has stopped.
  events.addEventListener("stale", () => {
    queueMicrotask(() => (shown?.isWhole || !byId("alarm").hidden) && withdraw());
  });
  onChecked(() => refresh());
  refresh();
}

if (page.data.isEmpty) setUpFirst();
else start();
