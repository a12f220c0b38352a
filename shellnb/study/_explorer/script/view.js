/** The explorer's sliders, table, notes and pictures, wherever its scenes come from. */

import { chart, legend } from "./chart.js";
import { OWN_KEYS, html, sentence } from "./elements.js";
import { surfaceView } from "./surface.js";

/** @import { Plan, Scene } from "./types.js" */

/**
 * @param {Plan["sliders"][number]} slider
 * @param {number} start
 * @param {(place: number) => void} moved
 */
function sliderRow({ label, readings }, start, moved) {
  const range = { type: "range", min: 0, max: readings.length - 1, step: 1, value: start };
  const input = html("input", { ...range, "aria-label": label, ...OWN_KEYS });
  const reading = html("span", { class: "reading", "aria-hidden": "true" });
  const read = () => {
    reading.textContent = readings[input.valueAsNumber];
    input.setAttribute("aria-valuetext", reading.textContent);
  };
  input.addEventListener("input", () => {
    read();
    moved(input.valueAsNumber);
  });
  read();
  return html("label", {}, html("span", {}, sentence(label)), input, reading);
}

/**
 * @param {string[]} methods
 * @param {string[][]} rows
 */
function numbers(methods, rows) {
  const heads = ["Quantity", ...methods].map((text) =>
    html("th", { scope: "col" }, sentence(text)),
  );
  const lines = rows.map(([label, unit, ...entries]) =>
    html(
      "tr",
      {},
      html("th", { scope: "row" }, sentence(unit ? `${label}, ${unit}` : label)),
      ...entries.map((entry) => html("td", {}, entry)),
    ),
  );
  const note = "In brackets is the error against the last column.";
  return html(
    "table",
    {},
    html("caption", {}, methods.length > 1 ? note : ""),
    html("thead", {}, html("tr", {}, ...heads)),
    html("tbody", {}, ...lines),
  );
}

/**
 * Fill `root`, and return the function that shows a scene in it.
 * @param {HTMLElement} root
 * @param {Plan} plan
 * @param {number[]} start
 * @param {(position: number[]) => void} moved
 */
export function mount(root, plan, start, moved) {
  let position = start;
  const sliders = plan.sliders.map((slider, which) =>
    sliderRow(slider, start[which], (place) => moved((position = position.with(which, place)))),
  );
  const charts = html("div", { class: "charts" });
  const table = html("div", {
    class: "numbers",
    tabindex: 0,
    role: "group",
    "aria-label": "Results",
  });
  const notes = html("div", { class: "notes", "aria-live": "polite" });
  const surface = plan.surface ? surfaceView(plan.surface) : null;
  root.replaceChildren(html("div", { class: "sliders" }, ...sliders), legend(plan.methods), charts);
  root.append(table, notes, surface?.element ?? "");

  return (/** @type {Scene} */ scene) => {
    charts.replaceChildren(
      ...scene.curves.flatMap((traces, panel) =>
        traces.some(Boolean) ? [chart(plan.panels[panel], traces)] : [],
      ),
    );
    table.replaceChildren(scene.rows.length ? numbers(plan.methods, scene.rows) : "");
    notes.replaceChildren(...scene.notes.map((note) => html("p", {}, sentence(note))));
    surface?.show(scene.patches);
  };
}
