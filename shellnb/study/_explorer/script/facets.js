/** A surface as coloured quadrilaterals, seen from one direction. */

/** @import { Patch } from "./types.js" */

const [BLUE, PALE, RED] = [
  [33, 102, 172],
  [236, 236, 236],
  [190, 45, 45],
];

/**
 * Blue for −1, through pale grey, to red for +1.
 * @param {number} share
 */
export function shade(share) {
  const end = share < 0 ? BLUE : RED;
  const mixed = PALE.map((pale, i) => Math.round(pale + (end[i] - pale) * Math.abs(share)));
  return `rgb(${mixed.join(" ")})`;
}

/**
 * The facets from the furthest to the nearest, with corners as [rightward, upward, nearness].
 * @param {Patch[]} patches
 * @param {number} turn About the vertical, in radians.
 * @param {number} tilt Of the eye above the horizon.
 */
export function facets(patches, turn, tilt) {
  const [cos, sin] = [Math.cos(turn), Math.sin(turn)];
  const found = patches.flatMap(({ columns, points, values }) => {
    const seen = values.map((_, index) => {
      const [x, y, z] = points.map((axis) => axis[index] ?? NaN);
      const away = x * sin + y * cos;
      const upward = z * Math.cos(tilt) + away * Math.sin(tilt);
      return [x * cos - y * sin, upward, z * Math.sin(tilt) - away * Math.cos(tilt)];
    });
    return values.slice(0, -columns).flatMap((_, index) => {
      if ((index + 1) % columns === 0) return [];
      const around = [index, index + 1, index + 1 + columns, index + columns];
      const value = around.reduce((sum, at) => sum + (values[at] ?? NaN), 0) / 4;
      const nearness = around.reduce((sum, at) => sum + seen[at][2], 0) / 4;
      const corners = around.map((at) => seen[at]);
      return Number.isNaN(value + nearness) ? [] : [{ corners, value, nearness }];
    });
  });
  return found.sort((one, other) => one.nearness - other.nearness);
}
