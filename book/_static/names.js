// The theme leaves some controls without a name for screen readers, and misnames others.

for (const toggle of document.querySelectorAll("li.has-children > details > summary")) {
  const part = toggle.closest("li")?.querySelector("a")?.textContent?.trim();
  toggle.setAttribute("aria-label", `Pages under ${part}`);
}

// These have visible words, which is what a reader who uses voice control will say.
for (const control of document.querySelectorAll(".search-button-field, details.hide > summary")) {
  control.removeAttribute("aria-label");
}

for (const button of document.querySelectorAll(".theme-switch-button")) {
  button.setAttribute("aria-label", "Color mode: light, dark or system settings");
}

const sidebar = document.querySelector("#pst-primary-sidebar");
sidebar?.setAttribute("role", "complementary");
sidebar?.setAttribute("aria-label", "The book");
