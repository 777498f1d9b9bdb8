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

// Finished repairs: mark the lines that the invoice is taken to cover, and add them up.
const covered = document.querySelector("[data-covered]");
const showCovered = (event) => {
  const { part, structure } = covered.closest("form").elements;
  const rows = [...document.querySelectorAll("tr[data-cents]")];
  if (event?.target.name === "items" && event.target.checked) part.value = "lines";
  if (event?.target === part && part.value !== "lines") rows.forEach((row) => (row.querySelector("input").checked = false));
  const inPart = (row) => !("taken" in row.dataset) && row.dataset.structure === structure.value && ["all", row.dataset.part].includes(part.value);
  const chosen = rows.filter((row) => row.classList.toggle("chosen", row.querySelector("input").checked || inPart(row)));
  const cents = chosen.reduce((sum, row) => sum + Number(row.dataset.cents), 0);
  const sum = (cents / 100).toLocaleString("en-US", { style: "currency", currency: "USD" });
  covered.textContent = chosen.length ? `The invoice is for ${chosen.length} of these lines, estimated at ${sum}.` : "";
};
if (covered) {
  covered.closest("form").addEventListener("change", showCovered);
  showCovered();
}
