// The ship in profile with plans beneath it, and what a condition has in the tanks and holds.

import { number, say } from "./bench.js";
import { svg } from "./plot.js";

const EDGE = 12; // All in pixels.
const GAP = 6;
const SCALE = 16;
const LETTER = 5.6;
const FEW_WEIGHTS = 12;

function bounds(polygons) {
  const box = { left: Infinity, right: -Infinity, low: Infinity, high: -Infinity };
  for (const [x, y] of polygons.flat()) {
    Object.assign(box, { left: Math.min(box.left, x), right: Math.max(box.right, x), low: Math.min(box.low, y), high: Math.max(box.high, y) });
  }
  return box;
}

const areaOf = ({ left, right, low, high }) => (right - left) * (high - low);

/** Whether it keeps clear of the centreline, so that in profile it stands before other spaces. */
function isAtTheSide({ plan }) {
  const { low, high } = bounds(plan);
  return Math.max(low, -high) > (high - low) / 2;
}

export class ShipDrawing {
  #rows = [];
  #afloat = { weights: [] };
  #selected = "";

  /** `onPick(list, row)` is told of a click on a tank, a hold or a weight. */
  constructor(frame, outlines, onPick) {
    frame.hidden = !outlines;
    if (!outlines) return;
    this.outlines = outlines;
    this.canvas = frame.querySelector("svg");
    frame.querySelector("#sketched").hidden = ![outlines.hull, ...outlines.spaces].some((each) => each?.isSketch);
    frame.classList.toggle("hull-only", !outlines.spaces.length);
    this.canvas.onclick = ({ target }) => {
      const item = target.closest("[data-item]")?.dataset.item.split(" ");
      if (item) onPick(item[0], Number(item[1]));
    };
    new ResizeObserver(() => this.#paint()).observe(frame);
  }

  show(rows, afloat) {
    this.#rows = rows;
    this.#afloat = afloat;
    this.#paint();
  }

  select(list, row) {
    this.#selected = `${list} ${row}`;
    this.#highlight();
  }

  /** The outline is drawn again above all else, since a neighbour may cover half of it. */
  #highlight() {
    const edges = [...(this.canvas?.querySelectorAll(`[data-item="${this.#selected}"] .edge`) ?? [])];
    this.canvas?.querySelector(".selected")?.replaceChildren(...edges.map((edge) => edge.cloneNode()));
  }

  /** Each view gives the pixel of a point in metres. All have one scale. */
  #layOut(width, height) {
    const { hull, above, spaces, plans } = this.outlines;
    const all = [...spaces, ...(hull ? [hull] : [])];
    const side = bounds([...all.flatMap((each) => each.profile), ...above]);
    const top = bounds(all.flatMap((each) => each.plan));
    const breadth = 2 * Math.max(-top.low, top.high, 0);
    const heights = this.#afloat.weights.map(({ z }) => z + 0.5).filter((z) => z < 2 * side.high);
    side.high = Math.max(side.high, ...heights);
    const metres = side.high - side.low + plans.length * breadth;
    const room = height - SCALE - (plans.length + 2) * GAP;
    const scale = Math.min((width - 2 * EDGE) / (side.right - side.left), room / metres);
    const spare = (room - metres * scale) / (plans.length + 2);
    const across = (x) => width / 2 + (x - (side.left + side.right) / 2) * scale;
    const base = GAP + spare + side.high * scale;
    const keel = base - side.low * scale;
    const centrelines = plans.map((_, at) => keel + SCALE + (at + 1) * (GAP + spare) + (at + 0.5) * breadth * scale);
    return {
      scale, side, keel, breadth, across,
      profile: ([x, z]) => [across(x), base - z * scale],
      plans: centrelines.map((centre) => ([x, y]) => [across(x), centre - y * scale]),
    };
  }

  #paint() {
    if (!this.canvas) return;
    const { clientWidth: width, clientHeight: height } = this.canvas;
    const views = this.#layOut(width, height);
    if (!(views.scale > 0)) return;
    const { hull, above, spaces, plans } = this.outlines;
    const rowOf = new Map(this.#rows.map(({ name }, row) => [name, row]));
    const known = spaces.filter(({ name }) => rowOf.has(name));
    const bySize = (view) => (one, other) => areaOf(bounds(other[view])) - areaOf(bounds(one[view]));
    const drawn = [...this.#sea(views, width), shape(above, views.profile, "above")];
    if (hull) drawn.push(shape(hull.profile, views.profile, `hull ${hull.isSketch ? "sketch" : ""}`));
    for (const space of known.toSorted((one, other) => isAtTheSide(other) - isAtTheSide(one) || bySize("profile")(one, other))) {
      drawn.push(this.#space(space, rowOf.get(space.name), "profile", views.profile));
    }
    plans.forEach((plan, at) => {
      const view = views.plans[at];
      const [, top] = view([0, views.breadth / 2]); // The title stands where the bow has narrowed.
      drawn.push(svg("text", { x: width - GAP, y: top + 7, "text-anchor": "end", class: "title" }, say("plan-at", { z: number(plan.height, 1) })));
      if (hull) drawn.push(shape(hull.plan, view, `hull ${hull.isSketch ? "sketch" : ""}`));
      for (const space of known.filter(({ name }) => plan.spaces.includes(name)).sort(bySize("plan"))) {
        drawn.push(this.#space(space, rowOf.get(space.name), "plan", view));
      }
    });
    this.canvas.replaceChildren(...drawn, ...this.#marks(views, width), ...scaleOf(views), svg("g", { class: "selected" }));
    this.#highlight();
  }

  #waterline(views, width) {
    if (!this.#afloat.waterline) return null;
    const [[x0, y0], [x1, y1]] = this.#afloat.waterline.map(views.profile);
    return [0, width].map((x) => [x, y0 + ((y1 - y0) * (x - x0)) / (x1 - x0)]);
  }

  #sea(views, width) {
    const line = this.#waterline(views, width);
    return line ? [shape([[...line, [width, views.keel + SCALE], [0, views.keel + SCALE]]], (point) => point, "sea")] : [];
  }

  /** In profile it is filled to its level. In plan, the share of its breadth that is coloured is its filling. */
  #space(space, row, viewName, view) {
    const { name, tone, share, level, texts } = this.#rows[row];
    const polygons = space[viewName];
    const box = bounds(polygons);
    const hasLevel = viewName === "profile" && !space.isSketch && level !== null && share < 1;
    const filled = hasLevel ? Math.min(1, level / (box.high - box.low)) : share;
    const contents = shape(polygons, view, "contents");
    contents.style.clipPath = `inset(${100 * (1 - filled)}% 0 0 0) fill-box`;
    const [, percent, mass] = texts;
    const about = share ? say("space-about", { name, percent, mass }) : name;
    const group = svg("g", { class: `space ${tone}`, "data-item": `spaces ${row}` }, svg("title", {}, about));
    group.append(shape(polygons, view, "void"), contents, shape(polygons, view, "edge"));
    const [left, top] = view([box.left, box.high]);
    const [right, bottom] = view([box.right, box.low]);
    const choices = share ? [`${name} · ${number(100 * share, 0)} %`, name] : [name];
    const text = choices.find((each) => each.length * LETTER < right - left - 4);
    if (text && bottom - top > 11 && viewName === "plan") {
      group.append(svg("text", { x: (left + right) / 2, y: (top + bottom) / 2 + 3.5, "text-anchor": "middle" }, text));
    }
    return group;
  }

  #marks(views, width) {
    const { weights, centre } = this.#afloat;
    const line = this.#waterline(views, width);
    const marks = line ? [shape([line], (point) => point, "waterline")] : [];
    const radius = weights.length > FEW_WEIGHTS ? 2 : 3.5;
    for (const { row, name, x, z, extent } of weights) {
      const [cx, cy] = views.profile([x, z]);
      const reach = extent && radius > 2 ? [shape([extent.map((end) => [end, z])], views.profile, "reach")] : [];
      const dot = svg("circle", { cx, cy, r: radius, class: "edge" });
      marks.push(svg("g", { class: "weight", "data-item": `weights ${row}` }, svg("title", {}, name), ...reach, dot));
    }
    if (centre) {
      const quarters = svg("path", { d: "M0 0V-5A5 5 0 0 1 5 0ZM0 0V5A5 5 0 0 1 -5 0Z" });
      const transform = `translate(${views.profile(centre).join(" ")})`;
      marks.push(svg("g", { class: "centre", transform }, svg("title", {}, say("centre")), svg("circle", { r: 5 }), quarters));
    }
    return marks;
  }
}

function shape(polygons, view, className) {
  const d = polygons.map((polygon) => `M${polygon.map((point) => view(point).map((value) => value.toFixed(1))).join("L")}`).join("");
  return svg("path", { d, class: className });
}

function scaleOf({ side, scale, keel, across }) {
  const step = [1, 2, 5, 10, 20, 50, 100].find((each) => each * scale > 44) ?? 200;
  const marks = [];
  for (let x = Math.ceil(side.left / step) * step; x <= side.right; x += step) {
    marks.push(svg("path", { d: `M${across(x)} ${keel + 1}v3`, class: "tick" }));
    marks.push(svg("text", { x: across(x), y: keel + 13, "text-anchor": "middle", class: "title" }, number(x)));
  }
  return marks;
}
