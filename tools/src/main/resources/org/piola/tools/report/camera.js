// Where the viewer of a body in space stands, as the mouse, the keys and the buttons move them.

const FIELD_OF_VIEW = 25;
const FIRST_DIRECTION = [0.65, 0.45, 1];

/** The slight tilts from y say which way is up in those two views. */
const VIEWS = { "+x": [1, 0, 0], "−x": [-1, 0, 0], "+y": [0, 1, 1e-5], "−y": [0, -1, 1e-5], "+z": [0, 0, 1], "−z": [0, 0, -1] };
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };
const ZOOMS = { "+": 0.8, "=": 0.8, "-": 1.25 };
const TURN_OF_KEY = Math.PI / 12;

class Viewpoint {
  constructor(three, OrbitControls, canvas, redraw) {
    this.three = three;
    this.camera = new three.PerspectiveCamera(FIELD_OF_VIEW, 1, 0.05, 100);
    this.camera.position.fromArray(FIRST_DIRECTION);
    this.orbit = Object.assign(new OrbitControls(this.camera, canvas), { minDistance: 0.1, maxDistance: 50 });
    this.orbit.addEventListener("change", () => this.isPlacing || redraw());
    for (const [name, direction] of Object.entries({ ...VIEWS, Reset: FIRST_DIRECTION })) {
      htmlElement(byId("views"), "button", { type: "button", textContent: name }).onclick = () => {
        this.lookFrom(direction);
        redraw();
      };
    }
    Object.assign(canvas, { tabIndex: 0, role: "application" }).onkeydown = event => {
      if (event.ctrlKey || event.metaKey || event.altKey || !this.press(event)) return;
      event.preventDefault();
      redraw();
    };
  }

  /** Takes the halves of the sides of a box about the origin. It keeps the direction, and the zoom as a share of that which shows it all. */
  fit(aspect, halves) {
    const zoom = this.halves ? this.offset().length() / this.fittingDistance() : 1;
    this.halves = halves;
    Object.assign(this.camera, { aspect }).updateProjectionMatrix();
    this.place(this.offset().setLength(zoom * this.fittingDistance()));
  }

  lookFrom(direction) {
    this.orbit.target.set(0, 0, 0);
    this.place(new this.three.Vector3(...direction));
    this.place(this.offset().setLength(this.fittingDistance()));
  }

  /** Returns whether the key has a meaning here. The body turns or moves the way that an arrow points. */
  press({ key, shiftKey }) {
    const offset = this.offset();
    const [right, up] = ARROWS[key] ?? [];
    if (key === "Home") {
      this.lookFrom(FIRST_DIRECTION);
    } else if (key in ZOOMS) {
      this.place(offset.multiplyScalar(ZOOMS[key]));
    } else if (key in ARROWS && shiftKey) {
      this.orbit.target.addScaledVector(new this.three.Vector3(right, up, 0).applyQuaternion(this.camera.quaternion), -0.02 * offset.length());
      this.place(offset);
    } else if (key in ARROWS) {
      const { radius, phi, theta } = new this.three.Spherical().setFromVector3(offset);
      this.place(offset.setFromSphericalCoords(radius, clamp(phi + up * TURN_OF_KEY, 1e-5, Math.PI - 1e-5), theta - right * TURN_OF_KEY));
    }
    return key === "Home" || key in ZOOMS || key in ARROWS;
  }

  offset() {
    return this.camera.position.clone().sub(this.orbit.target);
  }

  place(offset) {
    this.camera.position.copy(this.orbit.target).add(offset);
    this.isPlacing = true;
    this.orbit.update();
    this.isPlacing = false;
  }

  /** As near as still shows all of the box from the present direction. */
  fittingDistance() {
    const { camera, three, halves } = this;
    const slope = 0.94 * Math.tan(FIELD_OF_VIEW / 2 * Math.PI / 180);
    const toCamera = camera.quaternion.clone().invert();
    return Math.max(...Array.from({ length: 8 }, (_, bits) => {
      const { x, y, z } = new three.Vector3(...halves.map((half, axis) => bits >> axis & 1 ? half : -half)).applyQuaternion(toCamera);
      return z + Math.max(Math.abs(x) / camera.aspect, Math.abs(y)) / slope;
    }));
  }
}
