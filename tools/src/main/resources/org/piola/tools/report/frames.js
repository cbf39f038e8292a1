// Unpacks the frames, and says what can be shown of them.

const PLANES = ["ux", "uy", "vonMises", "speed", "jacobian", "sxx", "syy", "sxy"];
const PLANES_IN_SHEET = [...PLANES, "thickness"];
const PLANES_IN_SPACE = [...PLANES, "uz", "szz", "syz", "sxz"];
const MOTION = ["ux", "uy", "uz"];

const inflate = text =>
  new Response(new Blob([fromBase64(text)]).stream().pipeThrough(new DecompressionStream("deflate"))).arrayBuffer();

/** Each plane becomes { least, most, low, high, at(point), places }, with the places of its least and most. Its values are cut off at low and high. */
async function unpackFrame(frame, points, dimensions, isSheet) {
  const buffer = await inflate(frame.data);
  const unpacked = { time: frame.time };
  let offset = 0;
  const take = (Type, count) => new Type(buffer.slice(offset, offset += count * Type.BYTES_PER_ELEMENT));
  const takePlane = name => {
    const [least, most, low, high] = take(Float64Array, 4);
    const fine = MOTION.includes(name);
    const levels = take(fine ? Uint16Array : Uint8Array, points);
    for (let i = 1; i < points; i++) levels[i] += levels[i - 1];
    const step = (high - low) / (fine ? 0xffff : 0xff);
    unpacked[name] = { least, most, low, high, at: point => low + step * levels[point] };
  };
  const names = dimensions === 3 ? PLANES_IN_SPACE : isSheet ? PLANES_IN_SHEET : PLANES;
  names.forEach(takePlane);
  // A frame from the checkpoint of release 0.2.0 has no places, and only one in which something touches has a pressure.
  const takePlace = () => [...take(Float64Array, dimensions)];
  if (offset < buffer.byteLength) names.forEach(name => unpacked[name].places = [takePlace(), takePlace()]);
  if (offset < buffer.byteLength) takePlane("contact");
  const motion = MOTION.slice(0, dimensions).map(name => unpacked[name]);
  const distance = point => Math.sqrt(motion.reduce((sum, plane) => sum + plane.at(point) ** 2, 0));
  return { ...unpacked, motion, distance: derivedPlane(points, distance) };
}

function derivedPlane(points, at) {
  let [least, most] = points ? [at(0), at(0)] : [0, 0];
  for (let point = 0; point < points; point++) {
    least = Math.min(least, at(point));
    most = Math.max(most, at(point));
  }
  return { least, most, low: least, high: most, at };
}

/** A field with a centre is coloured by its sign about that value. */
const FIELDS = [
  { plane: "vonMises", label: "von Mises stress" },
  { plane: "distance", label: "Displacement" },
  { plane: "ux", label: "Displacement ux", centre: 0 },
  { plane: "uy", label: "Displacement uy", centre: 0 },
  { plane: "uz", label: "Displacement uz", centre: 0 },
  { plane: "speed", label: "Speed" },
  { plane: "sxx", label: "Stress sxx", centre: 0 },
  { plane: "syy", label: "Stress syy", centre: 0 },
  { plane: "szz", label: "Stress szz", centre: 0 },
  { plane: "sxy", label: "Stress sxy", centre: 0 },
  { plane: "syz", label: "Stress syz", centre: 0 },
  { plane: "sxz", label: "Stress sxz", centre: 0 },
  { plane: "jacobian", label: "Volume ratio J", centre: 1 },
  { plane: "thickness", label: "Thickness stretch", centre: 1 },
  { plane: "contact", label: "Contact pressure", isOfCells: true },
  { plane: "material", label: "Material", isOfCells: true },
];

function colourScale(field, frames) {
  const planes = frames.map(frame => frame[field.plane]);
  const low = Math.min(...planes.map(plane => plane.low));
  const high = Math.max(...planes.map(plane => plane.high));
  if (field.centre === undefined) return { low, high, map: RISING };
  const reach = Math.max(field.centre - low, high - field.centre);
  return { low: field.centre - reach, high: field.centre + reach, map: SIGNED };
}
