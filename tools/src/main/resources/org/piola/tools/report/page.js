// Connects the controls to the animation and the plots.

const PLAYING_MILLISECONDS = 7000;
const LONGEST_PAUSE_MILLISECONDS = 400;

function drawColourBar(scale) {
  const digits = digitsFor(scale.low, scale.high, (scale.high - scale.low) / 20);
  byId("colours").getContext("2d").putImageData(new ImageData(scale.map, 256, 1), 0, 0);
  byId("low").textContent = Math.abs(scale.low) < 1e-4 * scale.high ? "0" : brief(scale.low, digits);
  byId("high").textContent = brief(scale.high, digits);
}

/** Returns the peak, or null if the field is the same everywhere. */
function stateExtremes(extremes, plane, field, size) {
  const [least, most] = extremes.map(end => end.value);
  const digits = Math.max(4, digitsFor(least, most, (most - least) / 20));
  const peak = most - least > 1e-9 * Math.max(-least, most) ? peakOf(extremes, field) : null;
  const place = peak?.at.map(along => brief(Math.abs(along) < 1e-6 * size ? 0 : along)).join(", ");
  const isCut = plane.least < plane.low || plane.most > plane.high;
  byId("extremes").textContent = `This frame runs from ${brief(least, digits)} to ${brief(most, digits)}`
    + (isCut ? `; its colours stop at ${brief(plane.low, digits)} and ${brief(plane.high, digits)}.` : ".")
    + (peak ? ` The peak is at (${place}) in the undeformed body.` : "");
  return peak;
}

function nameMaterials(names, mesh, scale) {
  for (const index of [...new Set(mesh.cells.map(cell => cell.material - 1))].sort((one, other) => one - other)) {
    const level = Math.round(255 * (index - scale.low) / (scale.high - scale.low || 1));
    const entry = htmlElement(byId("materials"), "span", { textContent: names[index] });
    entry.style.setProperty("--swatch", `rgb(${scale.map.slice(4 * level, 4 * level + 3)})`);
  }
}

function startPlayer(frames, show) {
  const [slider, button] = [byId("slider"), byId("play")];
  let timer = null;
  const pause = () => {
    clearTimeout(timer);
    timer = null;
    button.textContent = "Play";
  };
  const play = () => {
    const now = slider.valueAsNumber;
    const next = (now + 1) % frames.length;
    const share = next === 0 ? 1 : (frames[next].time - frames[now].time) / frames.at(-1).time;
    button.textContent = "Pause";
    timer = setTimeout(() => {
      slider.value = next;
      play();
      show();
    }, Math.min(LONGEST_PAUSE_MILLISECONDS, share * PLAYING_MILLISECONDS));
  };
  button.onclick = () => timer === null ? play() : pause();
  slider.oninput = () => {
    pause();
    show();
  };
  return play;
}

async function startPage() {
  const data = JSON.parse(byId("data").textContent);
  const areModes = data.frequencies.length > 0;
  const curves = unpackCurves(data);
  const moveCursors = drawPlots(data, curves);
  const [materials, corners] = await Promise.all([data.materials, data.corners].map(inflate));
  const mesh = new Mesh(data, new Uint8Array(materials), new Int16Array(corners));
  if (data.frames.length === 0 || mesh.cells.length === 0) {
    byId("motion").textContent = "There is no picture: the body is too sparse, or its first state was not finite.";
    return;
  }
  const material = derivedPlane(mesh.cells.length, point => mesh.cells[point].material - 1);
  const obstacles = data.obstacles ? await unpackObstacles(data.obstacles, data.frames.length) : [];
  const frames = await Promise.all(data.frames.map(async (frame, i) =>
    ({ ...await unpackFrame(frame, mesh.cells.length, mesh.axes.length, data.isSheet), material, obstacles: obstacles[i] })));
  if (frames.some(frame => frame.contact)) frames.forEach(frame => frame.contact ??= derivedPlane(0, () => 0));
  const fields = FIELDS.filter(field => field.plane in frames[0]);
  const markers = new Markers(mesh, data);
  const view = await openView(byId("body"), mesh, () => show());
  if (view === null) {
    byId("motion").textContent = "There is no picture: it needs WebGL 2, which this browser lacks or has turned off.";
    return;
  }

  const show = () => {
    const frame = frames[byId("slider").valueAsNumber];
    const field = fields[byId("field").selectedIndex];
    const scale = colourScale(field, byId("each-frame").checked ? [frame] : frames);
    view.draw(frame, field, scale);
    const isMaterial = field.plane === "material";
    byId("materials").hidden = !isMaterial;
    byId("colour-bar").hidden = byId("extremes").hidden = isMaterial;
    const peak = stateExtremes(extremesOf(mesh, frame, field, data.probes, curves), frame[field.plane], field, mesh.size);
    markers.draw(view, frame, byId("mark-peak").checked && !isMaterial ? peak : null);
    drawColourBar(scale);
    byId("time").textContent = areModes
      ? `mode ${frame.time}, frequency ${brief(data.frequencies[frame.time - 1], 5)}` : "t = " + brief(frame.time, 5);
    moveCursors(frame.time);
  };
  const refit = () => {
    view.fit(frames, Math.max(0, byId("magnification").valueAsNumber || 0));
    byId("no-obstacles").hidden = !data.obstacles || view.magnification === 1;
    show();
  };

  fields.forEach(field => htmlElement(byId("field"), "option", { textContent: field.label, value: field.plane }));
  byId("slider").max = frames.length - 1;
  byId("slider").value = data.failure ? frames.length - 1 : 0;
  byId("magnification").value = data.obstacles ? 1 : brief(mesh.naturalMagnification(frames));
  byId("field").onchange = byId("each-frame").onchange = byId("mark-peak").onchange = byId("obstacles").onchange = show;
  byId("showing-obstacles").hidden = !data.obstacles;
  nameMaterials(data.materialNames, mesh, colourScale(fields.at(-1), frames));
  byId("each-frame").checked = areModes;
  byId("revolving").hidden = !data.isRevolved;
  byId("revolve").onchange = byId("magnification").oninput = window.onresize = refit;
  refit();
  const play = startPlayer(frames, show);
  if (!data.failure && !areModes && !matchMedia("(prefers-reduced-motion: reduce)").matches) play();
}

startPage()
  .catch(error => Object.assign(byId("fault"), { hidden: false, textContent: "This browser cannot draw the page: " + error }))
  .finally(() => document.body.dataset.ready = "true");
