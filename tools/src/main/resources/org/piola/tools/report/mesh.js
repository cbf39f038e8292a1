// The body as cells, in a plane or in space. Each solid point is a cell, whose corners take the mean of the cells around them.
// The corners on the body's edge lie where the solver has them, and take their values from a linear function fitted to the cells nearby.

/** The steps from one point to the next in which DrawnCorners.java has moved corners from half-way. */
const CORNER_STEPS = 512;

/**
 * The weights that give, from values at some offsets, the value at no offset of the linear function that fits them best.
 * The offsets come axis by axis. Points in one line or plane give no slope across it.
 */
function linearWeights(offsets) {
  const count = offsets[0].length;
  const weights = offsets[0].map(() => 1 / count);
  const terms = [{ values: offsets[0].map(() => 1), atZero: 1, norm: count }];
  for (const along of offsets) {
    const term = { values: along.slice(), atZero: 0 };
    for (const earlier of terms) {
      const overlap = dot(term.values, earlier.values) / earlier.norm;
      earlier.values.forEach((value, i) => term.values[i] -= overlap * value);
      term.atZero -= overlap * earlier.atZero;
    }
    term.norm = dot(term.values, term.values) + 1e-6 * count;
    term.values.forEach((value, i) => weights[i] += value * term.atZero / term.norm);
    terms.push(term);
  }
  return weights;
}

const fitted = (values, points, weights) => points.reduce((sum, point, i) => sum + weights[i] * values[point], 0);

/** A cell's corners are numbered in binary: bit 0 is set for those with the greater x, bit 1 for y and bit 2 for z. */
class Mesh {
  constructor({ low, high, nodes }, materials, places) {
    this.axes = nodes.map((_, axis) => axis);
    this.counts = nodes.map(along => along.length);
    this.size = Math.max(...this.axes.map(axis => high[axis] - low[axis]));
    this.cornerPlaces = nodes.map(() => []);
    this.pointsAt = [];
    this.cells = [];
    const padded = nodes.map((along, axis) => [2 * low[axis] - along[0], ...along, 2 * high[axis] - along.at(-1)]);
    const numbers = new Int32Array(places.length / nodes.length).fill(-1);
    const cornerAt = indices => {
      const inBox = indices.reduceRight((sum, index, axis) => sum * (this.counts[axis] + 1) + index, 0);
      if (numbers[inBox] < 0) {
        numbers[inBox] = this.pointsAt.push([]) - 1;
        indices.forEach((index, axis) => {
          const [from, to] = [padded[axis][index], padded[axis][index + 1]];
          this.cornerPlaces[axis].push(from + (to - from) * (0.5 + places[nodes.length * inBox + axis] / CORNER_STEPS));
        });
      }
      return numbers[inBox];
    };
    materials.forEach((material, index) => {
      if (material === 0) return;
      const indices = this.indicesOf(index);
      const corners = Array.from({ length: 1 << nodes.length },
        (_, bits) => cornerAt(indices.map((along, axis) => along + (bits >> axis & 1))));
      corners.forEach(corner => this.pointsAt[corner].push(this.cells.length));
      this.cells.push({ at: indices.map((along, axis) => nodes[axis][along]), material, corners });
    });
    this.edgeFits = this.fitEdge(padded.map(along => along[2] - along[1]));
  }

  indicesOf(index) {
    return this.counts.map(count => {
      const along = index % count;
      index = (index - along) / count;
      return along;
    });
  }

  /** A fit takes the cells at its corner and those that touch them, so it never reaches across a gap. */
  fitEdge(cellSizes) {
    const takenBy = new Int32Array(this.cells.length).fill(-1);
    return this.pointsAt.flatMap((own, corner) => {
      if (own.length === 1 << this.axes.length) return [];
      const points = [];
      for (const near of own.flatMap(point => this.cells[point].corners)) {
        for (const point of this.pointsAt[near]) {
          if (takenBy[point] !== corner) points.push(point);
          takenBy[point] = corner;
        }
      }
      const weights = linearWeights(this.axes.map(axis =>
        points.map(point => (this.cells[point].at[axis] - this.cornerPlaces[axis][corner]) / cellSizes[axis])));
      const isOfOneMaterial = points.every(point => this.cells[point].material === this.cells[own[0]].material);
      return [{ corner, points, weights, isOfOneMaterial }];
    });
  }

  /** By axis. A mean alone would give the edge the motion of places inside it, and so ruffle it as it turns or stretches. */
  movedCorners(frame, magnification) {
    return frame.motion.map((plane, axis) => {
      const values = this.atPoints(plane);
      const motion = this.meansAtCorners(values);
      for (const { corner, points, weights } of this.edgeFits) {
        motion[corner] = fitted(values, points, weights);
      }
      return motion.map((u, corner) => this.cornerPlaces[axis][corner] + magnification * u);
    });
  }

  /** The place of each corner's value on a colour scale, from 0 to 255. */
  cornerLevels(frame, field, scale) {
    const range = scale.high - scale.low;
    const flat = field.centre === undefined ? 0 : 128;
    const plane = frame[field.plane];
    const values = this.atPoints(plane);
    const atCorners = this.meansAtCorners(values);
    for (const { corner, points, weights, isOfOneMaterial } of field.isOfCells ? [] : this.edgeFits) {
      if (isOfOneMaterial) atCorners[corner] = clamp(fitted(values, points, weights), plane.low, plane.high);
    }
    return atCorners.map(value => range > 0 ? 255 * (value - scale.low) / range : flat);
  }

  atPoints(plane) {
    return new Float64Array(this.cells.length).map((_, point) => plane.at(point));
  }

  meansAtCorners(values) {
    const means = new Float64Array(this.pointsAt.length);
    this.pointsAt.forEach((points, corner) => {
      for (const point of points) means[corner] += values[point] / points.length;
    });
    return means;
  }

  nearest(place) {
    const distances = this.cells.map(cell => Math.hypot(...cell.at.map((along, axis) => along - place[axis])));
    return distances.reduce((best, distance, point) => distance < distances[best] ? point : best, 0);
  }

  /** Makes a small motion visible, but stops short of folding the picture over. */
  naturalMagnification(frames) {
    const farthest = Math.max(...frames.map(frame => frame.distance.most));
    if (!(farthest > 0 && farthest < 0.02 * this.size)) return 1;
    let steepest = 0;
    for (let point = 1; point < this.cells.length; point++) {
      const [before, here] = [this.cells[point - 1].at, this.cells[point].at];
      if (here[1] !== before[1] || here[2] !== before[2]) continue;
      for (const { motion } of frames) {
        const change = motion.reduce((sum, plane) => sum + Math.abs(plane.at(point) - plane.at(point - 1)), 0);
        steepest = Math.max(steepest, change / (here[0] - before[0]));
      }
    }
    return roundDown(Math.max(1, Math.min(0.08 * this.size / farthest, 0.8 / steepest)));
  }

  /** By axis, the range that holds the body at all times. */
  bounds(frames, magnification) {
    return this.cornerPlaces.map((places, axis) => {
      let [low, high] = [Infinity, -Infinity];
      for (const { motion } of frames) {
        this.cells.forEach(({ corners }, point) => {
          const shift = magnification * motion[axis].at(point);
          low = Math.min(low, places[corners[0]] + shift);
          high = Math.max(high, places[corners[corners.length - 1]] + shift);
        });
      }
      return { low, high, middle: (low + high) / 2, width: high - low };
    });
  }
}
