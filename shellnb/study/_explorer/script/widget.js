/** In a notebook: the kernel solves each scene, one at a time, skipping those that were passed. */

import { html } from "./elements.js";
import { mount } from "./view.js";

/** @import { Model } from "./types.js" */

/** @param {{ model: Model, el: HTMLElement }} context */
function render({ model, el }) {
  const root = el.appendChild(html("div", { class: "shellnb-explorer" }));
  let wanted = model.get("answer").position;
  let waiting = false;
  const ask = () => {
    waiting = String(wanted) !== String(model.get("answer").position);
    root.setAttribute("aria-busy", String(waiting));
    if (!waiting) return;
    model.set("position", wanted);
    model.save_changes();
  };
  const show = mount(root, model.get("plan"), wanted, (position) => {
    wanted = position;
    if (!waiting) ask();
  });
  const answered = () => {
    show(model.get("answer").scene);
    if (waiting) ask();
  };
  answered();
  model.on("change:answer", answered);
  return () => model.off("change:answer", answered);
}

export default { render };
