/** A surface that the reader can turn by pointer or keyboard. */

import { OWN_KEYS, html, sentence } from "./elements.js";
import { facets, shade } from "./facets.js";
import { extent, numeral } from "./scales.js";

/** @import { Patch } from "./types.js" */

/** @type {Record<string, [number, number] | undefined>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
const [RADIANS_A_PRESS, RADIANS_A_PIXEL] = [0.15, 0.01];

/**
 * @param {HTMLCanvasElement} canvas
 * @param {ReturnType<typeof facets>} visible
 * @param {number} peak
 */
function paint(canvas, visible, peak) {
  const sharpness = window.devicePixelRatio;
  const width = (canvas.width = canvas.clientWidth * sharpness);
  const height = (canvas.height = canvas.clientHeight * sharpness);
  const pen = canvas.getContext("2d", { willReadFrequently: true }); // keeps it off the GPU
  if (!pen) return;
  const corners = visible.flatMap((facet) => facet.corners);
  const [[left, right], [bottom, top]] = [0, 1].map((i) => extent([corners.map((at) => at[i])]));
  const scale = 0.94 * Math.min(width / (right - left), height / (top - bottom));
  pen.strokeStyle = "rgb(60 60 60 / 35%)";
  pen.lineWidth = 0.6 * sharpness;
  pen.lineJoin = "round";
  for (const facet of visible) {
    pen.beginPath();
    for (const [x, y] of facet.corners) {
      pen.lineTo(
        width / 2 + scale * (x - (left + right) / 2),
        height / 2 - scale * (y - (top + bottom) / 2),
      );
    }
    pen.closePath();
    pen.fillStyle = shade(facet.value / peak);
    pen.fill();
    pen.stroke();
  }
}

/** @param {string} title */
export function surfaceView(title) {
  const description = `${title}, on the structure. Drag it or use the arrow keys to turn it.`;
  const canvas = html("canvas", {
    tabindex: 0,
    role: "img",
    "aria-label": description,
    ...OWN_KEYS,
  });
  const [least, bar, greatest] = [html("span"), html("i"), html("span")];
  const element = html(
    "div",
    { class: "surface" },
    html("div", { class: "heading" }, sentence(title)),
    html("div", { class: "scale" }, least, bar, greatest, html("em", {}, "drag to turn")),
    canvas,
  );
  /** @type {Patch[]} */
  let patches = [];
  let [turn, tilt, peak] = [-0.6, 0.5, 1];
  const draw = () => paint(canvas, facets(patches, turn, tilt), peak);

  /** @type {(rightward: number, downward: number) => void} */
  const turnBy = (rightward, downward) => {
    turn += rightward;
    tilt = Math.max(-Math.PI / 2, Math.min(Math.PI / 2, tilt + downward));
    draw();
  };
  canvas.addEventListener("keydown", (event) => {
    const arrow = ARROWS[event.key];
    if (!arrow) return;
    event.preventDefault();
    turnBy(RADIANS_A_PRESS * arrow[0], RADIANS_A_PRESS * arrow[1]);
  });
  let held = [0, 0];
  canvas.addEventListener("pointerdown", (event) => {
    canvas.setPointerCapture(event.pointerId);
    held = [event.clientX, event.clientY];
  });
  canvas.addEventListener("pointermove", ({ pointerId, clientX, clientY }) => {
    if (!canvas.hasPointerCapture(pointerId)) return;
    turnBy(RADIANS_A_PIXEL * (clientX - held[0]), RADIANS_A_PIXEL * (clientY - held[1]));
    held = [clientX, clientY];
  });
  new ResizeObserver(draw).observe(canvas);

  /** @param {Patch[]} shown */
  function show(shown) {
    patches = shown;
    element.hidden = patches.length === 0;
    const values = patches.flatMap((patch) => patch.values).map((value) => value ?? 0);
    const [low, high] = [Math.min(0, ...values), Math.max(0, ...values)];
    peak = Math.max(-low, high) || 1;
    [least.textContent, greatest.textContent] = [numeral(low, 2), numeral(high, 2)];
    const zero = `${shade(0)} ${(100 * -low) / (high - low || 1)}%`;
    bar.style.background = `linear-gradient(90deg, ${shade(low / peak)}, ${zero}, ${shade(high / peak)})`;
    draw();
  }
  return { element, show };
}
