// Draws the profile, the plan and the sections, as the route `hull/state` gives them, to the size of their frames.

import { number, say } from "./bench.js";
import { svg } from "./plot.js";

const MARGIN = { left: 40, right: 22, top: 34, bottom: 18 };
const BETWEEN = 56; // In pixels, from the profile to the plan. The scales stand there.
const LEAST_APART = 34; // In pixels, of two figures on a scale.

function extent(values) {
  const known = values.filter(Number.isFinite);
  const low = known.reduce((a, b) => Math.min(a, b), 0);
  const high = known.reduce((a, b) => Math.max(a, b), 0);
  return low === high ? [low, high + 1] : [low, high];
}

/** The least of 1, 2, 5, 10... that is at least `rough`. */
function roundStep(rough) {
  const power = 10 ** Math.floor(Math.log10(rough));
  return [1, 2, 5, 10].map((factor) => factor * power).find((each) => each >= rough);
}

function steps([low, high], step) {
  const found = [];
  for (let index = Math.ceil(low / step); index * step <= high; index += 1) found.push(index * step);
  return found;
}

const text = (content, x, y, anchor = "middle", name = "") => svg("text", { x, y, "text-anchor": anchor, class: name }, content);
const stroke = (x0, y0, x1, y1, name) => svg("path", { d: `M${x0} ${y0}L${x1} ${y1}`, class: name });

/** `view` turns a point in metres into pixels. */
function path(polylines, view, name) {
  const parts = (polylines ?? []).map((line) => `M${line.map((point) => view(point).map((each) => each.toFixed(1))).join("L")}`);
  return svg("path", { d: parts.join(""), class: name });
}

/** The least and the greatest x, y and z of all that is drawn, with the origin and the stated dimensions. */
function limits({ hull, stated, shapes }) {
  const bodies = [hull ?? {}, ...shapes];
  const inProfile = bodies.flatMap(({ profile }) => (profile ?? []).flat());
  const inPlan = bodies.flatMap(({ plan }) => (plan ?? []).flat());
  const points = bodies.flatMap((body) => body.points ?? body.bounds ?? []);
  return [
    extent([stated.lpp, ...[...inProfile, ...points].map(([x]) => x), ...shapes.flatMap(({ span }) => span ?? [])]),
    extent([stated.breadth / 2, -stated.breadth / 2, ...[...inPlan, ...points].map(([, y]) => y)]),
    extent([stated.depth, ...inProfile.map(([, z]) => z), ...points.map(([, , z]) => z)]),
  ];
}

export class Views {
  /** `part` is the tab whose shapes can be picked, and `onPick(row)` is called when one is. */
  constructor(root, part, onPick) {
    Object.assign(this, { root, part, state: null, section: null, row: null, foundZones: [] });
    [this.along, this.across] = root.querySelectorAll("svg");
    root.onclick = ({ target }) => target.dataset.row && onPick(Number(target.dataset.row));
    new ResizeObserver(() => this.draw()).observe(root);
  }

  get chosen() { return this.state?.shapes.find((shape) => this.#isChosen(shape)); }
  get #isLinesPlan() { return this.part === "hull"; }
  #isChosen({ part, row }) { return part === this.part && row === this.row; }

  draw() {
    const { state } = this;
    if (!state) return;
    this.root.querySelector("#undrawn").hidden = Boolean(state.hull || state.shapes.length || state.stated.lpp);
    const ranges = limits(state);
    this.along.replaceChildren(...this.#profileAndPlan(ranges));
    this.across.replaceChildren(...this.#sections(ranges));
  }

  #hull(...parts) {
    const { isRefused, isSketch } = this.state.hull ?? {};
    return svg("g", { class: `hull ${isRefused ? "refused" : ""} ${isSketch ? "sketched" : ""}` }, ...parts);
  }

  /** The tab's own shapes lie over the others, and the chosen one over all. */
  #inOrder(shapes) {
    const rank = (shape) => Number(shape.part === this.part) + Number(this.#isChosen(shape));
    return [...shapes].sort((one, other) => rank(one) - rank(other));
  }

  #marked(made, shape) {
    const isOwn = shape.part === this.part;
    const classes = ["shape", shape.tone, isOwn && "own", this.#isChosen(shape) && "chosen", shape.isSketch && "sketched", shape.span && "span"];
    made.setAttribute("class", classes.filter(Boolean).join(" "));
    if (isOwn) made.dataset.row = shape.row;
    made.append(svg("title", {}, shape.name));
    return made;
  }

  #dot([cx, cy], shape) {
    return this.#marked(svg("circle", { cx, cy, r: this.#isChosen(shape) ? 5.5 : 3.5 }), shape);
  }

  #profileAndPlan([xs, ys, zs]) {
    const { hull, stated, shapes } = this.state;
    const width = this.along.clientWidth - MARGIN.left - MARGIN.right;
    const height = this.along.clientHeight - MARGIN.top - MARGIN.bottom - BETWEEN;
    const tall = zs[1] - zs[0] + ys[1] - ys[0];
    const scale = Math.min(width / (xs[1] - xs[0]), height / tall);
    if (!(scale > 0)) return [];
    const spare = (height - tall * scale) / 3;
    const left = (x) => MARGIN.left + (width - (xs[1] - xs[0]) * scale) / 2 + (x - xs[0]) * scale;
    const top = MARGIN.top + spare;
    const foot = top + (zs[1] - zs[0]) * scale;
    const planTop = foot + BETWEEN + spare;
    const bottom = planTop + (ys[1] - ys[0]) * scale;
    const side = ([x, z]) => [left(x), top + (zs[1] - z) * scale];
    const above = ([x, y]) => [left(x), planTop + (ys[1] - y) * scale];
    const level = (view, at, name) => path([xs.map((x) => [x, at])], view, name);
    const upright = (x, name) => svg("path", { d: `M${left(x)} ${top}V${foot}M${left(x)} ${planTop}V${bottom}`, class: name });

    const lines = this.#isLinesPlan || !hull?.profile ? [path(hull?.buttocks, side, "line"), path(hull?.waterlines, above, "line")] : [];
    const drawn = [
      text(say(hull?.isSketch ? "profile-sketched" : "profile"), 12, 19, "start", "title"),
      text(say("plan"), 12, planTop - 8, "start", "title"),
      this.#hull(path(hull?.profile, side, "skin"), path(hull?.plan, above, "skin"), ...lines),
      level(side, 0, "datum"),
      level(above, 0, "datum"),
      ...this.#scales(xs, left, foot),
    ];
    if (stated.summer_draught) drawn.push(level(side, stated.summer_draught, "water"));
    for (const [name, x] of [["ap", 0], ["fp", stated.lpp]].filter(([, at]) => at !== null)) {
      drawn.push(upright(x, this.#isLinesPlan ? "stated" : "datum"), text(say(name), left(x), bottom + 12, "middle", this.#isLinesPlan ? "stated" : ""));
    }
    if (this.#isLinesPlan) {
      const levels = [[side, stated.depth], [above, stated.breadth / 2], [above, -stated.breadth / 2]];
      drawn.push(...levels.filter(([, at]) => at).map(([view, at]) => level(view, at, "stated")));
      drawn.push(text(say("stated-key"), MARGIN.left + width, 19, "end", "stated"));
    }
    for (const shape of this.#inOrder(shapes)) {
      if (shape.profile) drawn.push(this.#marked(path(shape.profile, side), shape));
      if (shape.plan) drawn.push(this.#marked(path(shape.plan, above), shape));
      for (const [x, y, z] of shape.points ?? []) drawn.push(this.#dot(side([x, z]), shape), this.#dot(above([x, y]), shape));
      if (shape.span && this.#isChosen(shape)) {
        const [aft, fore] = shape.span.map(left);
        drawn.push(this.#marked(svg("path", { d: `M${aft} ${top}H${fore}V${foot}H${aft}ZM${aft} ${planTop}H${fore}V${bottom}H${aft}Z` }), shape));
      }
    }
    const zones = this.state.zones.length ? this.state.zones : this.foundZones;
    zones.forEach((x, index) => {
      drawn.push(upright(x, "zone"));
      if (index) drawn.push(text(String(index), left((x + zones[index - 1]) / 2), top - 4, "middle", "zone"));
    });
    if (this.section) drawn.push(upright(this.section.x, "cut"));
    const { chosen } = this;
    if (chosen?.name && !chosen.span) {
      const points = chosen.profile?.flat() ?? chosen.points.map(([x, , z]) => [x, z]);
      const xsOf = points.map(([x]) => x);
      const [x, y] = side([(Math.min(...xsOf) + Math.max(...xsOf)) / 2, Math.max(...points.map(([, z]) => z))]);
      drawn.push(text(chosen.name, x, y - 8, "middle", "name"));
    }
    return drawn;
  }

  /** Frames and metres, beneath the profile. */
  #scales(xs, left, foot) {
    const drawn = [];
    const frames = this.state.frames.filter(([, x]) => xs[0] <= x && x <= xs[1]);
    const end = left(xs[0]) - 14;
    let at = foot + 4;
    if (frames.length > 1) {
      const apart = (left(frames.at(-1)[1]) - left(frames[0][1])) / (frames.length - 1);
      const every = Math.max(1, roundStep(LEAST_APART / apart));
      const isSparse = apart >= LEAST_APART;
      for (const [name, x] of frames) {
        const isNumbered = isSparse || Number(name) % every === 0;
        if (isNumbered || apart > 2.5) drawn.push(stroke(left(x), at, left(x), at + (isNumbered ? 6 : 3), "tick"));
        if (isNumbered) drawn.push(text(name, left(x), at + 16));
      }
      drawn.push(text(say("frame"), end, at + 16, "end"));
      at += 20;
    }
    drawn.push(stroke(left(xs[0]), at, left(xs[1]), at, "tick"), text(say("metres"), end, at + 14, "end"));
    for (const x of steps(xs, roundStep((1.6 * LEAST_APART) / (left(1) - left(0))))) {
      drawn.push(stroke(left(x), at, left(x), at + 4, "tick"), text(number(x), left(x), at + 14));
    }
    return drawn;
  }

  /** Seen from aft, so that port is on the left. */
  #sections([, ys, zs]) {
    const { hull, stated, shapes } = this.state;
    const width = this.across.clientWidth - MARGIN.left - 12;
    const height = this.across.clientHeight - MARGIN.top - 2 * MARGIN.bottom;
    const scale = Math.min(width / (ys[1] - ys[0]), height / (zs[1] - zs[0]));
    if (!(scale > 0)) return [];
    const left = MARGIN.left + (width - (ys[1] - ys[0]) * scale) / 2;
    const top = MARGIN.top + (height - (zs[1] - zs[0]) * scale) / 2;
    const view = ([y, z]) => [left + (ys[1] - y) * scale, top + (zs[1] - z) * scale];
    const foot = view([0, zs[0]])[1];
    const level = (z, name) => path([ys.map((y) => [y, z])], view, name);
    const title = this.section ? say("section-at", { x: number(this.section.x, 2) }) : say("sections");
    const drawn = [text(title, 12, 19, "start", "title")];
    if (this.section) {
      drawn.push(this.#hull(path(this.section.hull, view, "skin")));
      const cuts = this.section.shapes.map((cut) => ({ ...shapes.find(({ part, row }) => part === cut.part && row === cut.row), ...cut }));
      for (const shape of this.#inOrder(cuts)) drawn.push(this.#marked(path(shape.section, view), shape));
      for (const [, y, z] of this.chosen?.points ?? []) drawn.push(this.#dot(view([y, z]), this.chosen));
    } else {
      drawn.push(...this.#bodyPlan(hull ?? {}, view, foot));
    }
    drawn.push(level(0, "datum"), path([zs.map((z) => [0, z])], view, "datum"));
    if (stated.summer_draught) drawn.push(level(stated.summer_draught, "water"));
    if (this.#isLinesPlan && stated.breadth && stated.depth) {
      const half = stated.breadth / 2;
      drawn.push(path([[[half, 0], [half, stated.depth], [-half, stated.depth], [-half, 0]]], view, "stated"));
    }
    for (const z of steps(zs, roundStep(22 / scale))) drawn.push(text(number(z), left - 8, view([0, z])[1] + 4, "end"));
    if (this.section) {
      drawn.push(text(say("port"), left, foot + 16, "start"), text(say("starboard"), view([ys[0], 0])[0], foot + 16, "end"));
    }
    return drawn;
  }

  /** The after body to the left and the fore body to the right. A hull that is refused is shown whole. */
  #bodyPlan({ aftSections = [], foreSections = [], sections = [], isRefused, bounds }, view, foot) {
    if (isRefused || !bounds) return [this.#hull(path([...aftSections, ...foreSections, ...sections], view, "station"))];
    const middle = view([0, 0])[0];
    const half = (lines, x, width) =>
      svg("svg", { x, width, height: "100%", viewBox: `${x} 0 ${width} ${this.across.clientHeight}` }, path(lines, view, "station"));
    return [
      this.#hull(half(aftSections, 0, middle), half(foreSections, middle, this.across.clientWidth - middle)),
      text(say("after-body"), middle - 10, foot + 16, "end"),
      text(say("fore-body"), middle + 10, foot + 16, "start"),
    ];
  }
}
