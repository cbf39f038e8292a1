// Draws a body in space with three.js, whose coordinates are those of the case, centred and scaled to a size of 1.

const VIEW_HEIGHT = 560;

class SpaceView {
  /** Calls `redraw` when the viewer has turned or cut the body. */
  constructor(three, OrbitControls, context, canvas, mesh, redraw) {
    Object.assign(this, { three, canvas, mesh, surface: new Surface(mesh) });
    this.renderer = new three.WebGLRenderer({ canvas: context.canvas, context, alpha: true });
    // Light then scales the legend's colours as they are.
    Object.assign(this.renderer, { outputColorSpace: three.LinearSRGBColorSpace, localClippingEnabled: true });
    this.colours = new three.DataTexture(new Uint8Array(4 * 256), 256, 1);
    const paint = { map: this.colours, side: three.DoubleSide };
    // A broad sheen shows the shape even where the colours are dark.
    const sheen = { specular: new three.Color(0.22, 0.22, 0.22), shininess: 6 };
    this.skin = new three.Mesh(undefined, new three.MeshPhongMaterial({ ...paint, ...sheen }));
    this.section = new three.Mesh(undefined, new three.MeshBasicMaterial(paint));
    this.skin.frustumCulled = this.section.frustumCulled = false;
    this.viewpoint = new Viewpoint(three, OrbitControls, canvas, redraw);
    this.camera = this.viewpoint.camera;
    this.scene = new three.Scene().add(this.skin, this.section, this.camera, new three.AmbientLight(0xffffff, 0.55 * Math.PI));
    this.obstacles = new SpaceObstacles(three, this.scene);
    this.addLamp([-0.5, 0.7, 0.8], 0.55);
    this.addLamp([0.9, -0.2, 0.4], 0.2);
    context.canvas.addEventListener("webglcontextrestored", redraw);
    byId("cut-axis").onchange = byId("cut-place").oninput = redraw;
    byId("space-controls").hidden = false;
  }

  /** Lamps move with the viewer, so that no side of the body is ever in the dark. */
  addLamp(direction, strength) {
    const lamp = new this.three.DirectionalLight(0xffffff, strength * Math.PI);
    lamp.position.fromArray(direction);
    this.camera.add(lamp, lamp.target);
  }

  fit(frames, magnification) {
    const bounds = sceneBounds(this.mesh, frames, magnification);
    const size = Math.max(...bounds.map(range => range.width));
    const ratio = Math.min(2, devicePixelRatio);
    const [width, height] = [this.canvas.clientWidth, VIEW_HEIGHT].map(length => Math.round(length * ratio));
    Object.assign(this.canvas, { width, height });
    Object.assign(this, { magnification, ratio, bounds, shaped: null });
    this.toScene = (along, axis) => (along - bounds[axis].middle) / size;
    this.renderer.setSize(width, height, false);
    this.viewpoint.fit(width / height, bounds.map(range => range.width / size / 2));
  }

  pixelOf(place) {
    const { x, y, z } = new this.three.Vector3(...place.map(this.toScene)).project(this.camera);
    return z < 1 ? [this.canvas.width * (1 + x) / 2, this.canvas.height * (1 - y) / 2] : [NaN, NaN];
  }

  draw(frame, field, scale) {
    this.shape(frame, field, scale);
    this.obstacles.shape(obstaclesIn(frame, this.magnification), this.toScene);
    this.cut();
    this.renderer.render(this.scene, this.camera);
    const context = this.canvas.getContext("2d");
    context.clearRect(0, 0, this.canvas.width, this.canvas.height);
    context.drawImage(this.renderer.domElement, 0, 0);
    this.drawAxes(context);
  }

  /** Turning the body changes none of this. */
  shape(frame, field, scale) {
    const key = [frame, field, scale.low, scale.high];
    if (this.shaped?.key.every((part, i) => part === key[i])) return;
    const places = this.mesh.movedCorners(frame, this.magnification).map((all, axis) => all.map(along => this.toScene(along, axis)));
    this.shaped = { key, places, levels: this.mesh.cornerLevels(frame, field, scale) };
    this.setTriangles(this.skin, this.surface.triangles(places, this.shaped.levels));
    this.colours.image.data.set(scale.map);
    this.colours.needsUpdate = true;
  }

  /** Takes away the part on the viewer's side of the plane, so that the cut is always in sight. */
  cut() {
    const axis = byId("cut-axis").selectedIndex - 1;
    this.section.visible = axis >= 0;
    this.skin.material.clippingPlanes = [];
    byId("cut-place").disabled = axis < 0;
    byId("cut-at").textContent = "";
    if (axis < 0) return this.obstacles.cut([]);
    const { low, high, width } = this.bounds[axis];
    const place = low + width * byId("cut-place").valueAsNumber;
    const value = this.toScene(place, axis);
    const side = this.camera.position.getComponent(axis) > value ? 1 : -1;
    this.skin.material.clippingPlanes.push(new this.three.Plane(new this.three.Vector3().setComponent(axis, -side), side * value));
    const { places, levels } = this.shaped;
    this.setTriangles(this.section, levelTriangles(this.mesh.cells, places, levels, places[axis], value));
    this.obstacles.cut(this.skin.material.clippingPlanes, axis, place);
    byId("cut-at").textContent = `${"xyz"[axis]} = ${brief(Math.abs(place) < 1e-3 * width ? 0 : place, digitsFor(low, high, width / 100))}`;
  }

  setTriangles(object, { positions, normals, levels }) {
    const { BufferGeometry, BufferAttribute } = this.three;
    const onColourMap = new Float32Array(2 * levels.length).map((_, i) => (levels[i >> 1] + 0.5) / 256);
    object.geometry.dispose();
    object.geometry = new BufferGeometry()
      .setAttribute("position", new BufferAttribute(positions, 3))
      .setAttribute("uv", new BufferAttribute(onColourMap, 2));
    if (normals) object.geometry.setAttribute("normal", new BufferAttribute(normals, 3));
  }

  drawAxes(context) {
    const [x, y, length] = [44 * this.ratio, this.canvas.height - 44 * this.ratio, 26 * this.ratio];
    Object.assign(context, { font: 12 * this.ratio + "px sans-serif", textAlign: "center", lineWidth: this.ratio });
    context.strokeStyle = context.fillStyle = "#566070";
    [..."xyz"].forEach((name, axis) => {
      const seen = new this.three.Vector3().setComponent(axis, 1).transformDirection(this.camera.matrixWorldInverse);
      context.stroke(new Path2D(`M${x} ${y}l${length * seen.x} ${-length * seen.y}`));
      context.fillText(name, x + 1.3 * length * seen.x, y - 1.3 * length * seen.y + 4 * this.ratio);
    });
  }
}

/** Gives null if the browser has no WebGL. */
async function openView(canvas, mesh, redraw) {
  const context = document.createElement("canvas").getContext("webgl2", { antialias: true });
  if (!context) return null;
  const [three, { OrbitControls }] = await Promise.all([import("three"), import("three-orbit")]);
  return new SpaceView(three, OrbitControls, context, canvas, mesh, redraw);
}
