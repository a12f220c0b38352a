/** On a web page: every scene is in the explorer's own element. */

import { inflate, sceneAt } from "./packing.js";
import { mount } from "./view.js";

for (const root of document.querySelectorAll(".shellnb-explorer[data-grid]")) {
  if (!(root instanceof HTMLElement) || !root.dataset.grid) continue;
  const text = root.dataset.grid;
  delete root.dataset.grid; // so that another explorer's copy of this script leaves it alone
  inflate(text).then((grid) => {
    const show = mount(root, grid.plan, grid.plan.start, (at) => show(sceneAt(grid, at)));
    show(sceneAt(grid, grid.plan.start));
  });
}
