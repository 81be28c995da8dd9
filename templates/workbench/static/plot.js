// Draws a diagram, as `plots.diagram_json` gives it, to the size of its frame.

import { element, number } from "./bench.js";

const COLOURS = ["#17669f", "#c2571a", "#1b6e42", "#7b4fa3", "#8a5a00", "#5f6f7e", "#0f9aa8", "#c2408f", "#7f9a1c", "#14293d"];
const TONES = { limit: "#b3261e", permitted: "#1b6e42", water: "#3d9bd6", flooded: "#3d9bd6", structure: "#5f6f7e" };
const ROOMY = { left: 48, right: 14, top: 24, bottom: 36 };
const COMPACT = { left: 40, right: 10, top: 20, bottom: 19 };
const FILLED = ["area", "boxes", "triangles"];
const redraws = new WeakMap();
const resized = new ResizeObserver((entries) => entries.forEach(({ target }) => redraws.get(target)()));

export function svg(tag, attributes = {}, ...children) {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

function extent(values) {
  if (!values.length) return [0, 1];
  const low = values.reduce((a, b) => Math.min(a, b));
  const high = values.reduce((a, b) => Math.max(a, b));
  return low === high ? [low - 1, high + 1] : [low, high];
}

function widened([low, high], length) {
  const spare = (length - (high - low)) / 2;
  return [low - spare, high + spare];
}

function ticks([low, high], most) {
  const rough = (high - low) / Math.max(4, most); // A small plot still has two figures on each axis.
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = [1, 2, 5, 10].map((factor) => factor * power).find((each) => each >= rough);
  const found = [];
  for (let index = Math.ceil(low / step); index * step <= high; index += 1) found.push(index * step);
  return found;
}

/** From red for 0 to green for 1; grey for a shade that is not known. */
const shaded = (shade) => (shade === null ? "#b5bec7" : `hsl(${130 * Math.max(0, Math.min(1, shade))} 55% 48%)`);

/** A layer with a tone has that tone's colour, and the others take the colours in turn. */
function coloursOf(layers) {
  let untoned = 0;
  return layers.map(({ tone }) => TONES[tone] ?? COLOURS[untoned++ % COLOURS.length]);
}

function paint(canvas, diagram, isCompact) {
  const margin = isCompact ? COMPACT : ROOMY;
  const colours = coloursOf(diagram.layers);
  const width = canvas.clientWidth - margin.left - margin.right;
  const height = canvas.clientHeight - margin.top - margin.bottom;
  if (width <= 0 || height <= 0) return;
  // A level runs across the whole frame, and a mark up it, so neither stretches that axis.
  const points = (but) => [...(diagram.spans ?? []), ...diagram.layers.filter(({ draw }) => draw !== but).flatMap(({ shapes }) => shapes.flat())];
  let xs = extent(points("level").map(([x]) => x));
  let ys = extent(points("mark").map(([, y]) => y));
  ys = widened(ys, 1.08 * (ys[1] - ys[0]));
  if (diagram.equalScales) {
    const scale = Math.min(width / (xs[1] - xs[0]), height / (ys[1] - ys[0]));
    [xs, ys] = [widened(xs, width / scale), widened(ys, height / scale)];
  }
  const left = (x) => margin.left + ((x - xs[0]) / (xs[1] - xs[0])) * width;
  const top = (y) => margin.top + ((ys[1] - y) / (ys[1] - ys[0])) * height;
  const line = (shape, attributes) =>
    svg("polyline", { points: shape.map(([x, y]) => `${left(x)},${top(y)}`).join(" "), fill: "none", ...attributes });
  const upright = (x) => ys.map((y) => [x, y]);
  const across = (y) => xs.map((x) => [x, y]);
  const label = (text, x, y, anchor) => svg("text", { x, y, "text-anchor": anchor }, text);
  const bottom = margin.top + height;
  const drawn = [label(diagram.y, 0, 14, "start"), label(diagram.x, margin.left + width, isCompact ? 14 : bottom + 31, "end")];
  for (const x of ticks(xs, width / 60)) {
    drawn.push(line(upright(x), { stroke: x ? "#e8ecf0" : "#8d9aa6" }), label(number(x), left(x), bottom + 15, "middle"));
  }
  for (const y of ticks(ys, height / (isCompact ? 15 : 32))) {
    drawn.push(line(across(y), { stroke: y ? "#e8ecf0" : "#8d9aa6" }), label(number(y), margin.left - 6, top(y) + 4, "end"));
  }
  diagram.layers.forEach(({ draw, shapes, shades, tone, label: name }, position) => {
    shapes.forEach((shape, index) => {
      if (!shape.length) return;
      const stroke = shades?.length ? shaded(shades[index]) : colours[position];
      const [x, y] = shape[0];
      if (draw === "points") drawn.push(svg("circle", { cx: left(x), cy: top(y), r: 3, fill: stroke }));
      else if (draw === "text") drawn.push(label(name, left(x), top(y), "middle"));
      else if (draw === "zones") drawn.push(...shape.map(([at]) => line(upright(at), { stroke, "stroke-width": 0.5 })));
      else if (draw === "mark") drawn.push(line(upright(x), { stroke, "stroke-dasharray": "4 3" }));
      else if (draw === "level") drawn.push(line(across(y), { stroke, "stroke-dasharray": "4 3" }));
      else if (FILLED.includes(draw)) drawn.push(line([...shape, shape[0]], { stroke, "stroke-width": 0.5, fill: stroke, "fill-opacity": 0.2 }));
      else if (tone === "limit") drawn.push(line(shape, { stroke, "stroke-width": 1.3, "stroke-dasharray": "6 3" }));
      else drawn.push(line(shape, { stroke, "stroke-width": 1.8, "stroke-linejoin": "round" }));
    });
  });
  canvas.replaceChildren(...drawn);
}

/**
 * `diagram`: {title, x, y, equalScales, layers: [{draw, label, shapes, shades, tone}]}, as in engine/exhibits.py.
 * A frame of the class `compact` has narrow margins, with the titles of both axes above the plot.
 */
export function drawPlot(frame, diagram) {
  const isCompact = frame.matches(".compact");
  const colours = coloursOf(diagram.layers);
  const canvas = svg("svg", { role: "img", "aria-label": diagram.title });
  const keys = diagram.layers.map(({ label, draw }, position) => {
    const sample = element("i");
    sample.style.background = colours[position];
    return label && draw !== "text" ? element("span", {}, sample, label) : "";
  });
  frame.replaceChildren(element("figcaption", {}, diagram.title), canvas, element("div", { className: "legend" }, ...keys));
  redraws.set(frame, () => paint(canvas, diagram, isCompact));
  resized.observe(frame);
  paint(canvas, diagram, isCompact);
}
