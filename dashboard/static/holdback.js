// Every page works without this.
document.querySelector("[data-print]")?.addEventListener("click", () => window.print());

const closeMenus = (keep) =>
  document.querySelectorAll("details.menu[open]").forEach((menu) => (menu.open = menu.contains(keep)));
document.addEventListener("click", (event) => closeMenus(event.target));
document.addEventListener("keydown", (event) => {
  if (event.key !== "Escape") return;
  event.target.closest("details.menu")?.querySelector("summary").focus();
  closeMenus(null);
});
