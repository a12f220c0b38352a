/** The curves of all the methods on one pair of axes. */

import { html, sentence, svg } from "./elements.js";
import { extent, numeral, ticks } from "./scales.js";

/** @import { Panel, Trace } from "./types.js" */

const [WIDTH, HEIGHT] = [340, 190];
const [LEFT, RIGHT, TOP, BOTTOM] = [50, WIDTH - 12, 8, HEIGHT - 38];

/**
 * @param {number} place
 * @param {number} count
 */
function lineClass(place, count) {
  return place === count - 1 ? "line modern" : `line hand-${place % 4}`;
}

/** @param {string[]} methods */
export function legend(methods) {
  const keys = methods.map((label, place) => {
    const stroke = svg("path", { d: "M0 5H28", class: lineClass(place, methods.length) });
    return html(
      "span",
      {},
      svg("svg", { viewBox: "0 0 28 10", "aria-hidden": "true" }, stroke),
      label,
    );
  });
  return html("div", { class: "key" }, ...keys);
}

/**
 * @param {Panel} panel
 * @param {Trace[]} traces
 */
export function chart(panel, traces) {
  const drawn = traces.filter((trace) => trace !== null);
  const [first, last] = extent(drawn.map(([x]) => x));
  const levels = ticks(...extent(drawn.map(([, y]) => y)), 5);
  const [low, high] = [levels[0], levels[levels.length - 1]];
  const across = (/** @type {number} */ x) =>
    LEFT + ((RIGHT - LEFT) * (x - first)) / (last - first);
  const up = (/** @type {number} */ y) => BOTTOM + ((TOP - BOTTOM) * (y - low)) / (high - low);

  const rules = levels.flatMap((y) => [
    svg("path", { d: `M${LEFT} ${up(y)}H${RIGHT}`, class: y === 0 ? "rule zero" : "rule" }),
    svg("text", { x: LEFT - 6, y: up(y) + 4, class: "level", "data-level": y }, numeral(y)),
  ]);
  const marks = ticks(first, last, 5)
    .filter((x) => across(x) > LEFT - 1 && across(x) < RIGHT + 1)
    .flatMap((x) => [
      svg("path", { d: `M${across(x)} ${TOP}V${BOTTOM}`, class: "rule" }),
      svg("text", { x: across(x), y: BOTTOM + 15 }, numeral(x)),
    ]);
  const lines = traces.flatMap((trace, place) => {
    if (trace === null) return [];
    const points = trace[0].map((x, index) => {
      const y = trace[1][index];
      return x === null || y === null ? null : `${across(x).toFixed(1)} ${up(y).toFixed(1)}`;
    });
    const path = points.map((at, index) => (at ? `${points[index - 1] ? "L" : "M"}${at}` : ""));
    const look = lineClass(place, traces.length);
    const dots = points.map((at) => (at && panel.markers ? `M${at}h0` : "")).join("");
    const line = svg("path", { d: path.join(""), class: look });
    return dots ? [svg("path", { d: dots, class: `${look} dots` }), line] : [line];
  });
  const frame = {
    viewBox: `0 0 ${WIDTH} ${HEIGHT}`,
    role: "img",
    "aria-label": `${panel.y}, against ${panel.x}`,
  };
  const name = svg("text", { x: (LEFT + RIGHT) / 2, y: HEIGHT - 5 }, panel.x);
  return html(
    "div",
    { class: "chart" },
    html("div", { class: "heading" }, sentence(panel.y)),
    svg("svg", frame, ...rules, ...marks, name, ...lines.reverse()),
  );
}
