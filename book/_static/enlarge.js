// A figure links to its own file. Show that over the page instead, large and in the page's theme.

/** @param {HTMLImageElement} figure */
function enlarge(figure) {
  const picture = new Image();
  picture.src = figure.src;
  picture.alt = figure.alt;
  const close = document.createElement("button");
  close.textContent = "Close";

  const dialog = document.createElement("dialog");
  dialog.className = "enlarged";
  dialog.setAttribute("aria-label", "Enlarged figure");
  dialog.append(close, picture);
  dialog.addEventListener("click", () => dialog.close());
  dialog.addEventListener("close", () => dialog.remove());
  document.body.append(dialog);
  dialog.showModal();
}

for (const link of document.querySelectorAll("article a.image-reference")) {
  link.addEventListener("click", (event) => {
    const figure = link.querySelector("img");
    const wantsNewTab = event instanceof MouseEvent && (event.ctrlKey || event.metaKey);
    if (figure && !wantsNewTab) {
      event.preventDefault();
      enlarge(figure);
    }
  });
}
