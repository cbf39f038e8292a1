// The obstacles, as the depths that ObstacleFrames.java has sampled.

const OBSTACLE_SURFACE = 127.5;
const OBSTACLE_COLOUR = [154, 161, 171];

/** Gives, for each frame, { depths, low, spacing, counts, bounds }. Frames share it if nothing moves. */
async function unpackObstacles({ low, spacing, counts, frames }, frameCount) {
  const bounds = low.map((first, axis) => {
    const width = spacing * (counts[axis] - 1);
    return { low: first, high: first + width, middle: first + width / 2, width };
  });
  const unpacked = await Promise.all(
    frames.map(async packed => ({ depths: new Uint8Array(await inflate(packed)), low, spacing, counts, bounds })));
  return Array.from({ length: frameCount }, (_, frame) => unpacked[frame] ?? unpacked[0]);
}

/** A magnified body would seem to pass through the obstacles, so they are drawn only with its true motion. */
const obstaclesIn = (frame, magnification) => magnification === 1 && byId("obstacles").checked ? frame.obstacles : undefined;

/** By axis, the range that the picture must hold. */
const sceneBounds = (mesh, frames, magnification) =>
  (magnification === 1 ? frames[0].obstacles?.bounds : undefined) ?? mesh.bounds(frames, magnification);
