import assert from "node:assert/strict";
import { test } from "node:test";

import { facets, shade } from "../../shellnb/study/_explorer/script/facets.js";
import { sceneAt } from "../../shellnb/study/_explorer/script/packing.js";
import { extent, numeral, ticks } from "../../shellnb/study/_explorer/script/scales.js";

test("ticks are round and enclose the values", () => {
  assert.deepEqual(ticks(-130, 18, 4), [-150, -100, -50, 0, 50]);
  assert.deepEqual(ticks(0.1, 0.5, 4), [0.1, 0.2, 0.3, 0.4, 0.5]);
});

test("a flat or empty curve still has an axis", () => {
  assert.deepEqual(extent([[4, null, 4]]), [2, 6]);
  assert.deepEqual(extent([[0], [0]]), [-1, 1]);
  assert.deepEqual(extent([[null]]), [0, 1]);
});

test("numerals have a real minus, and no rounding noise", () => {
  assert.deepEqual(
    [-0.1 - 0.2, 2.5e7, -0].map((value) => numeral(value)),
    ["−0.3", "2.5e7", "0"],
  );
});

test("the last slider changes fastest, and a gap survives packing", () => {
  const packed = { at: 0, low: 10, unit: 0.5 };
  const scenes = [0, 1, 2, 3, 4, 5].map((index) => ({
    rows: [[String(index)]],
    notes: [],
    curves: [[[packed, packed], null]],
    patches: [],
  }));
  const sliders = [{ readings: ["a", "b"] }, { readings: ["c", "d", "e"] }];
  const scene = sceneAt({ plan: { sliders }, scenes, arrays: [[2, null, -2, 4]] }, [1, 1]);
  assert.deepEqual(scene.rows, [["4"]]);
  assert.deepEqual(scene.curves[0][0][1], [11, null, 10, 12]);
  assert.equal(scene.curves[0][1], null);
});

test("seen from above the higher sheet is painted last, and from below first", () => {
  const sheet = (z) => ({
    columns: 2,
    points: [[0, 1, 0, 1], [0, 0, 1, 1], Array(4).fill(z)],
    values: Array(4).fill(z),
  });
  const order = (tilt) => facets([sheet(5), sheet(2)], 0.3, tilt).map((facet) => facet.value);
  assert.deepEqual(
    [order(1), order(-1)],
    [
      [2, 5],
      [5, 2],
    ],
  );
});

test("positive is red and negative blue", () => {
  const channels = (share) => shade(share).match(/\d+/g).map(Number);
  assert.ok(channels(1)[0] > channels(1)[2] && channels(-1)[2] > channels(-1)[0]);
});
