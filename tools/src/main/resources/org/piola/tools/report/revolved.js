// Draws the far half of a body of revolution, from a little above. Its two sections then hide whatever lies behind them.

const SECTORS = 40;
const SHADES = 12;

/** What a height, and a distance behind the section, add to the height in the picture. */
const [UPRIGHT, RAISED] = [Math.cos(0.45), Math.sin(0.45)];

/** The sides of cells that no other cell has, each as two corners with the body on its left. */
function outline(mesh) {
  const sides = mesh.cells.flatMap(({ corners: [a, b, c, d] }) => [[a, b], [b, d], [d, c], [c, a]]);
  const all = new Set(sides.map(String));
  return sides.filter(([from, to]) => !all.has(String([to, from])));
}

function shaded(map) {
  return Array.from({ length: SHADES }, (_, shade) =>
    new Uint32Array(map.map((value, i) => i % 4 === 3 ? value : value * (0.5 + 0.45 * shade / (SHADES - 1))).buffer));
}

function fillFarHalf(image, view, [radii, heights], levels, map) {
  const tables = shaded(map);
  const patches = view.outline.flatMap(ends => Array.from({ length: SECTORS }, (_, sector) =>
    ({ ends, sector, behind: (radii[ends[0]] + radii[ends[1]]) * Math.sin(Math.PI * (sector + 0.5) / SECTORS) })));
  for (const { ends: [from, to], sector } of patches.sort((one, other) => other.behind - one.behind)) {
    const middle = Math.PI * (sector + 0.5) / SECTORS;
    const [outwards, upwards] = [heights[to] - heights[from], radii[from] - radii[to]];
    const facing = (upwards * RAISED - outwards * Math.sin(middle) * UPRIGHT) / Math.hypot(outwards, upwards);
    if (!(facing > -0.1)) continue;
    const points = [[from, sector], [to, sector], [to, sector + 1], [from, sector + 1]];
    const xs = points.map(([corner, k]) => view.toX(radii[corner] * Math.cos(Math.PI * k / SECTORS)));
    const ys = points.map(([corner, k]) => view.toY(heights[corner] + radii[corner] * Math.sin(Math.PI * k / SECTORS) * RAISED / UPRIGHT));
    const colours = tables[clamp(Math.round(facing * SHADES), 0, SHADES - 1)];
    const own = points.map(([corner]) => levels[corner]);
    fillTriangle(image, colours, xs, ys, own, 0, 1, 2);
    fillTriangle(image, colours, xs, ys, own, 0, 2, 3);
  }
}

/** The ranges that hold that half, from those of the section. */
function revolvedBounds([{ high: radius }, up]) {
  const range = (low, high) => ({ low, high, middle: (low + high) / 2, width: high - low });
  return [range(-radius, radius), range(up.low, up.high + radius * RAISED / UPRIGHT)];
}
