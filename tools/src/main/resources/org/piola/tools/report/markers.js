// Marks the probes, the peak of the field and the place of a failure on the picture of the body.

const MARKS = {
  probe: { radius: 3.5, colour: "#1c2430", side: -1 },
  peak: { radius: 6, colour: "#b0179c", side: 1 },
  failure: { radius: 11, colour: "#d4190f", side: -1 },
};

class Markers {
  constructor(mesh, data) {
    this.mesh = mesh;
    this.markers = data.probes.map(probe => ({ ...probe, ...MARKS.probe }));
    if (data.failure) this.markers.push({ ...data.failure, ...MARKS.failure });
  }

  /** The view has a canvas, its pixel ratio, a magnification, and the pixel of any place. The peak may be null. */
  draw(view, frame, peak) {
    const { canvas, ratio, magnification } = view;
    const context = canvas.getContext("2d");
    Object.assign(context, { font: 12 * ratio + "px sans-serif", textAlign: "center", lineJoin: "round" });
    for (const marker of peak ? [...this.markers, Object.assign(peak, MARKS.peak, { name: "peak" })] : this.markers) {
      const { name, at, colour, side } = marker;
      const point = marker.point ??= this.mesh.nearest(at);
      const [x, y] = view.pixelOf(at.map((along, axis) => along + magnification * frame.motion[axis].at(point)));
      if (!(x >= 0 && x <= canvas.width)) continue;
      const radius = marker.radius * ratio;
      const reach = context.measureText(name).width / 2;
      const label = [name, clamp(x, reach, canvas.width - reach), y + side * (radius + 10 * ratio) + 4 * ratio];
      context.beginPath();
      context.arc(x, y, radius, 0, 2 * Math.PI);
      Object.assign(context, { strokeStyle: "#fff", lineWidth: 4 * ratio, fillStyle: colour }).stroke();
      context.strokeText(...label);
      context.fillText(...label);
      Object.assign(context, { strokeStyle: colour, lineWidth: 2 * ratio }).stroke();
    }
  }
}
