/** Undoes `packing.py`. */

/** @import { Grid, Packed, Scene, Values } from "./types.js" */

/**
 * @param {string} text
 * @returns {Promise<Grid>}
 */
export function inflate(text) {
  const bytes = Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0));
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  return new Response(stream).json();
}

/**
 * @param {Grid} grid
 * @param {number[]} position
 * @returns {Scene}
 */
export function sceneAt(grid, position) {
  /** @type {(packed: Packed) => Values} */
  const unpack = ({ at, low, unit }) => {
    let count = 0;
    return grid.arrays[at].map((step) => (step === null ? null : low + unit * (count += step)));
  };
  const index = grid.plan.sliders.reduce(
    (sum, slider, place) => sum * slider.readings.length + position[place],
    0,
  );
  const { rows, notes, curves, patches } = grid.scenes[index];
  return {
    rows,
    notes,
    curves: curves.map((traces) => traces.map((trace) => trace && trace.map(unpack))),
    patches: patches.map(({ columns, points, values }) => ({
      columns,
      points: points.map(unpack),
      values: unpack(values),
    })),
  };
}
