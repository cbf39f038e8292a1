// The least and the greatest value of a field in one frame, each with its place in the undeformed body.

const extremesAmong = candidates => [-1, 1].map(sign =>
  candidates.reduce((best, other) => sign * other.value > sign * best.value ? other : best));

/** The frame has those of the solver's own fields. The others are found among the cells, and a distance on the surface too. */
function ownExtremes(mesh, frame, field) {
  const plane = frame[field.plane];
  if (plane.places) return [plane.least, plane.most].map((value, end) => ({ value, at: plane.places[end] }));
  const inCells = extremesAmong(mesh.cells.map(({ at }, point) => ({ value: plane.at(point), at })));
  if (field.plane !== "distance") return [plane.least, plane.most].map((value, end) => ({ value, at: inCells[end].at }));
  const moved = mesh.movedCorners(frame, 1);
  return extremesAmong([...inCells, ...mesh.edgeFits.map(({ corner }) => {
    const at = mesh.cornerPlaces.map(places => places[corner]);
    return { value: Math.hypot(...at.map((along, axis) => moved[axis][corner] - along)), at };
  })]);
}

/** A probe that has a row at the frame's time counts too, since it may lie between the places that were tried. */
function extremesOf(mesh, frame, field, probes, curves) {
  frame.extremes ??= {};
  return frame.extremes[field.plane] ??= extremesAmong([
    ...ownExtremes(mesh, frame, field),
    ...curves.filter(curve => curve.heading === "probes" && curve.plot === field.plane && !curve.isMerged && curve.times.includes(frame.time))
      .map(curve => ({ value: valueAt(curve, frame.time), at: probes.find(probe => probe.name === curve.name).at })),
  ]);
}

/** The one that lies further from the field's centre. */
function peakOf([least, most], field) {
  return field.centre !== undefined && field.centre - least.value > most.value - field.centre ? least : most;
}
