// Draws a body in the plane.

/** Filling pixels directly gives smooth colours with no seams, and needs no graphics card. */
function fillTriangle(image, colours, xs, ys, levels, a, b, c) {
  const area = (xs[b] - xs[a]) * (ys[c] - ys[a]) - (xs[c] - xs[a]) * (ys[b] - ys[a]);
  const right = Math.min(image.width - 1, Math.max(xs[a], xs[b], xs[c]));
  const bottom = Math.min(image.height - 1, Math.max(ys[a], ys[b], ys[c]));
  for (let y = Math.max(0, Math.ceil(Math.min(ys[a], ys[b], ys[c]))); y <= bottom; y++) {
    for (let x = Math.max(0, Math.ceil(Math.min(xs[a], xs[b], xs[c]))); x <= right; x++) {
      const towardB = ((x - xs[a]) * (ys[c] - ys[a]) - (xs[c] - xs[a]) * (y - ys[a])) / area;
      const towardC = ((xs[b] - xs[a]) * (y - ys[a]) - (x - xs[a]) * (ys[b] - ys[a])) / area;
      if (towardB >= -1e-9 && towardC >= -1e-9 && towardB + towardC <= 1 + 1e-9) {
        const level = levels[a] + towardB * (levels[b] - levels[a]) + towardC * (levels[c] - levels[a]);
        image.pixels[y * image.width + x] = colours[clamp(Math.round(level), 0, 255)];
      }
    }
  }
}

/** Interpolates the depths between their points, whose first and last lie at some pixels. */
function fillObstacles(image, { depths, counts: [columns, rows] }, [left, bottom], [right, top]) {
  const [colour] = new Uint32Array(Uint8Array.of(...OBSTACLE_COLOUR, 255).buffer);
  const line = new Float32Array(columns);
  for (let y = Math.ceil(top); y < bottom; y++) {
    const height = (rows - 1) * (bottom - y) / (bottom - top);
    const row = Math.min(rows - 2, Math.floor(height));
    for (let column = 0, point = row * columns; column < columns; column++, point++) {
      line[column] = depths[point] + (height - row) * (depths[point + columns] - depths[point]);
    }
    for (let x = Math.ceil(left); x < right; x++) {
      const along = (columns - 1) * (x - left) / (right - left);
      const column = Math.floor(along);
      if (line[column] + (along - column) * (line[column + 1] - line[column]) > OBSTACLE_SURFACE) image.pixels[y * image.width + x] = colour;
    }
  }
}

class PlaneView {
  constructor(canvas, mesh) {
    Object.assign(this, { canvas, mesh });
  }

  fit(frames, magnification) {
    this.isRevolved = byId("revolve").checked;
    const [across, up] = this.isRevolved
      ? revolvedBounds(this.mesh.bounds(frames, magnification)) : sceneBounds(this.mesh, frames, magnification);
    if (this.isRevolved) this.outline ??= outline(this.mesh);
    const ratio = Math.min(2, devicePixelRatio);
    const margin = 32 * ratio;
    const width = Math.round(this.canvas.clientWidth * ratio);
    const scale = Math.min((width - 2 * margin) / across.width, 480 * ratio / up.width);
    const height = Math.round(scale * up.width + 2 * margin);
    Object.assign(this.canvas, { width, height });
    Object.assign(this, { magnification, ratio });
    this.toX = x => width / 2 + scale * (x - across.middle);
    this.toY = y => height / 2 - (this.isRevolved ? UPRIGHT : 1) * scale * (y - up.middle);
  }

  pixelOf([x, y]) {
    return [this.toX(x), this.toY(y)];
  }

  draw(frame, field, scale) {
    const { mesh, canvas } = this;
    const context = canvas.getContext("2d");
    const picture = context.createImageData(canvas.width, canvas.height);
    const image = { width: canvas.width, height: canvas.height, pixels: new Uint32Array(picture.data.buffer) };
    const obstacles = obstaclesIn(frame, this.magnification);
    if (obstacles && !this.isRevolved) fillObstacles(image, obstacles, ...["low", "high"].map(end => this.pixelOf(obstacles.bounds.map(range => range[end]))));
    const moved = mesh.movedCorners(frame, this.magnification);
    const levels = mesh.cornerLevels(frame, field, scale);
    const colours = new Uint32Array(scale.map.buffer);
    if (this.isRevolved) fillFarHalf(image, this, moved, levels, scale.map);
    for (const side of this.isRevolved ? [-1, 1] : [1]) {
      const [xs, ys] = [moved[0].map(x => this.toX(side * x)), moved[1].map(this.toY)];
      for (const { corners } of mesh.cells) {
        fillTriangle(image, colours, xs, ys, levels, corners[0], corners[1], corners[3]);
        fillTriangle(image, colours, xs, ys, levels, corners[0], corners[3], corners[2]);
      }
    }
    context.putImageData(picture, 0, 0);
  }
}

const openView = async (canvas, mesh) => new PlaneView(canvas, mesh);
