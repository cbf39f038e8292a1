// Plots of the tables against time, and of force against travel.

const PLOT_TITLES = { energy: "Energy and work", balance: "All energies − work (ideally flat)" };
const QUANTITIES = { u: "Displacement", v: "Velocity", s: "Cauchy stress", f: "Force", m: "Moment", r: "Rotation" };
const PLOT = { width: 360, height: 210, left: 62, right: 344, top: 24, bottom: 180 };

function ticks(low, high) {
  const step = roundDown((high - low) / 2.5);
  const first = Math.ceil(low / step);
  return Array.from({ length: clamp(Math.floor(high / step + 1e-9) - first + 1, 0, 8) }, (_, i) => (first + i) * step)
    .map(value => ({ value, label: brief(value, digitsFor(low, high, step)) }));
}

/** Returns a range with a little room at each end. If it is no wider than some noise, it gets so much that a curve looks flat. */
function widened(least, most, noise = 0) {
  const margin = (most - least > noise ? 0.05 * (most - least) : 100 * noise) || 1e-12 * Math.abs(most) || 1;
  return [least - margin, most + margin];
}

/** Draws an empty plot over two ranges, and returns it with the functions that place things in it. */
function drawAxes(parent, name, title, across, [start, end], [low, high]) {
  const svg = svgElement(parent, "svg", { viewBox: [0, 0, PLOT.width, PLOT.height], role: "img", "data-plot": name });
  const toX = value => PLOT.left + (PLOT.right - PLOT.left) * (value - start) / (end - start);
  const toY = value => PLOT.bottom - (PLOT.bottom - PLOT.top) * (value - low) / (high - low);
  const upright = (value, kind) =>
    svgElement(svg, "line", { x1: toX(value), x2: toX(value), y1: PLOT.top, y2: PLOT.bottom, class: kind });

  svgElement(svg, "text", { x: 4, y: 14, class: "title" }, title);
  svgElement(svg, "text", { x: (PLOT.left + PLOT.right) / 2, y: PLOT.height - 2 }, across);
  for (const { value, label } of ticks(low, high)) {
    svgElement(svg, "line", { x1: PLOT.left, x2: PLOT.right, y1: toY(value), y2: toY(value), class: "grid" });
    svgElement(svg, "text", { x: PLOT.left - 5, y: toY(value) + 4, "text-anchor": "end" }, label);
  }
  for (const { value, label } of ticks(start, end)) {
    upright(value, "grid");
    svgElement(svg, "text", { x: toX(value), y: PLOT.bottom + 14, "text-anchor": "middle" }, label);
  }
  return { svg, toX, toY, upright };
}

/** Each stage is a dot. Both axes take in zero. */
function drawLoadCurve(parent, { name, travelTitle, forceTitle, travels, forces }) {
  const range = values => widened(Math.min(0, ...values), Math.max(0, ...values));
  const { svg, toX, toY } =
    drawAxes(parent, "load-curve", `${name}: ${forceTitle}`, travelTitle, range(travels), range(forces));
  const points = travels.map((travel, i) => [toX(travel).toFixed(2), toY(forces[i]).toFixed(2)]);
  svgElement(svg, "polyline", { points: points.join(" "), stroke: LINE_COLOURS[0], class: "curve" });
  points.forEach(([cx, cy], i) => svgElement(svgElement(svg, "circle", { cx, cy, r: 2.5, fill: LINE_COLOURS[0] }),
    "title", {}, `${brief(forces[i])} at ${brief(travels[i])}`));
}

/** A curve's rounding noise is a share of the largest quantity of its kind. Moments are compared with forces, and turns with travel. */
function unpackCurves({ tables, rounding, low, high }) {
  const size = Math.max(...high.map((end, axis) => end - low[axis]));
  const kindOf = ({ plot }) => plot in PLOT_TITLES ? ["energy", 1] : { m: ["f", size], r: ["u", 1 / size] }[plot[0]] ?? [plot[0], 1];
  const curves = tables.flatMap(({ times, isMerged, curves }) => curves.map(curve => ({
    ...curve, times, isMerged, isShown: true,
    values: Array.from(new Uint16Array(fromBase64(curve.data).buffer), level => curve.low + (curve.high - curve.low) * level / 0xffff),
  })));
  const largest = {};
  for (const curve of curves) {
    const [kind, unit] = kindOf(curve);
    largest[kind] = Math.max(largest[kind] ?? 0, -curve.low / unit, curve.high / unit);
  }
  return curves.map(curve => ({ ...curve, noise: rounding * largest[kindOf(curve)[0]] * kindOf(curve)[1] }));
}

/** Between rows it is linear. Beyond them it is undefined. */
function valueAt({ times, values }, time) {
  const next = times.findIndex(instant => instant >= time * (1 - 1e-12));
  if (next <= 0) return times[0] <= time * (1 + 1e-12) ? values[next] : undefined;
  return values[next] + (values[next - 1] - values[next]) * Math.max(0, times[next] - time) / (times[next] - times[next - 1]);
}

/** It has only the digits that the page's levels hold, and says if it is not that of a row. */
function readingAt(curve, time) {
  const value = valueAt(curve, time);
  if (value === undefined) return "has no row here";
  const step = 10 ** Math.ceil(Math.log10(Math.max(curve.noise, (curve.high - curve.low) / 0xffff)));
  const isOfRow = !curve.isMerged && curve.times.some(instant => Math.abs(instant - time) <= 1e-12 * time);
  return (isOfRow ? "= " : "≈ ") + brief(step > 0 ? step * Math.round(value / step) : value, 6);
}

/** One quantity against time, with the value of each curve at the cursor beneath it. */
class Plot {
  constructor(parent, data, name, curves) {
    Object.assign(this, { data, name, curves, time: 0, figure: htmlElement(parent, "figure", {}) });
    this.draw();
  }

  /** Its scale is that of the curves that are shown. */
  draw() {
    const { data, name, figure } = this;
    const shown = this.curves.filter(curve => curve.isShown);
    const scaled = shown.length > 0 ? shown : this.curves;
    const range = widened(Math.min(...scaled.map(curve => curve.low)), Math.max(...scaled.map(curve => curve.high)), scaled[0].noise);
    figure.replaceChildren();
    const { svg, toX, toY, upright } =
      drawAxes(figure, name, PLOT_TITLES[name] ?? `${QUANTITIES[name[0]]} ${name}`, "t", [0, data.time || 1], range);
    for (const curve of shown) {
      const points = curve.values.map((value, i) => toX(curve.times[i]).toFixed(2) + "," + toY(value).toFixed(2));
      const line = svgElement(svg, "polyline", { points: points.join(" "), stroke: curve.colour, class: "curve" });
      svgElement(line, "title", {}, `${curve.name}: from ${brief(curve.low)} to ${brief(curve.high)}`);
    }
    if (data.failure) upright(data.time, "failure");
    const caption = htmlElement(figure, "figcaption", { className: "readout" });
    const readouts = shown.map(curve => [curve, htmlElement(caption, "span", { style: `color: ${curve.colour}` })]);
    Object.assign(this, { toX, readouts, cursor: upright(0, "cursor") });
    this.moveTo(this.time);
  }

  moveTo(time) {
    this.time = time;
    this.cursor.setAttribute("transform", `translate(${this.toX(time) - PLOT.left})`);
    this.readouts.forEach(([curve, element]) => element.textContent = `${curve.name} ${readingAt(curve, time)}`);
  }
}

function groupBy(curves, key) {
  const groups = new Map();
  curves.forEach(curve => groups.set(curve[key], [...(groups.get(curve[key]) ?? []), curve]));
  return [...groups];
}

function drawLegend(section, curves, redraw) {
  const legend = htmlElement(section, "div", { className: "controls legend" });
  groupBy(curves, "name").forEach(([name, named], i) => {
    const colour = LINE_COLOURS[i % LINE_COLOURS.length];
    named.forEach(curve => curve.colour = colour);
    const label = htmlElement(legend, "label", { style: `color: ${colour}; accent-color: ${colour}` });
    const box = htmlElement(label, "input", { type: "checkbox", checked: true });
    box.onchange = () => {
      named.forEach(curve => curve.isShown = box.checked);
      redraw();
    };
    label.append(name);
  });
}

/** Returns the function that moves every plot's cursor to a time. */
function drawPlots(data, all) {
  if (data.loadCurves.length > 0) {
    const plots = htmlElement(Object.assign(byId("load-curves"), { hidden: false }), "div", { className: "plots" });
    data.loadCurves.forEach(curve => drawLoadCurve(plots, curve));
  }
  const plots = groupBy(all, "heading").flatMap(([heading, curves]) => {
    const section = Object.assign(byId(heading), { hidden: false });
    drawLegend(section, curves, () => own.forEach(plot => plot.draw()));
    const grid = htmlElement(section, "div", { className: "plots" });
    const own = groupBy(curves, "plot").map(([name, plotted]) => new Plot(grid, data, name, plotted));
    return own;
  });
  return time => plots.forEach(plot => plot.moveTo(time));
}
