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

/** Returns a range with a little room at each end. */
function widened(least, most) {
  const margin = Math.max(0.05 * (most - least), 1e-12 * Math.abs(most)) || 1;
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

/** Returns the function that moves the plot's cursor to a time. */
function drawPlot(parent, data, name, curves) {
  const range = widened(Math.min(...curves.map(curve => curve.low)), Math.max(...curves.map(curve => curve.high)));
  const title = PLOT_TITLES[name] ?? `${QUANTITIES[name[0]]} ${name}`;
  const { svg, toX, toY, upright } = drawAxes(parent, name, title, "t", [0, data.time || 1], range);
  for (const curve of curves) {
    const points = Array.from(new Uint16Array(fromBase64(curve.data).buffer), (level, i) =>
      toX(curve.times[i]).toFixed(2) + "," + toY(curve.low + (curve.high - curve.low) * level / 0xffff).toFixed(2));
    curve.element = svgElement(svg, "polyline", { points: points.join(" "), stroke: curve.colour, class: "curve" });
    svgElement(curve.element, "title", {}, `${curve.name}: from ${brief(curve.low)} to ${brief(curve.high)}`);
  }
  if (data.failure) upright(data.time, "failure");
  const cursor = upright(0, "cursor");
  return time => cursor.setAttribute("transform", `translate(${toX(time) - PLOT.left})`);
}

function groupBy(curves, key) {
  const groups = new Map();
  curves.forEach(curve => groups.set(curve[key], [...(groups.get(curve[key]) ?? []), curve]));
  return [...groups];
}

function drawLegend(section, curves) {
  const legend = htmlElement(section, "div", { className: "controls legend" });
  groupBy(curves, "name").forEach(([name, named], i) => {
    const colour = LINE_COLOURS[i % LINE_COLOURS.length];
    named.forEach(curve => curve.colour = colour);
    const label = htmlElement(legend, "label", { style: `color: ${colour}; accent-color: ${colour}` });
    const box = htmlElement(label, "input", { type: "checkbox", checked: true });
    box.onchange = () => named.forEach(curve => curve.element.style.display = box.checked ? "" : "none");
    label.append(name);
  });
}

/** Returns the function that moves every plot's cursor to a time. */
function drawPlots(data) {
  if (data.loadCurves.length > 0) {
    const plots = htmlElement(Object.assign(byId("load-curves"), { hidden: false }), "div", { className: "plots" });
    data.loadCurves.forEach(curve => drawLoadCurve(plots, curve));
  }
  const all = data.tables.flatMap(({ times, curves }) => curves.map(curve => ({ ...curve, times })));
  const cursors = groupBy(all, "heading").flatMap(([heading, curves]) => {
    const section = Object.assign(byId(heading), { hidden: false });
    drawLegend(section, curves);
    const plots = htmlElement(section, "div", { className: "plots" });
    return groupBy(curves, "plot").map(([name, plotted]) => drawPlot(plots, data, name, plotted));
  });
  return time => cursors.forEach(move => move(time));
}
