// Every page works without this.

// A page that answers a form is remembered as its address, so Back never offers to send it again.
history.replaceState(null, "", location.href);

// One approval leads to the next, which the second half of a double click must not confirm.
document.querySelectorAll("[name=confirm]").forEach((button) =>
  button.addEventListener("click", (event) => event.detail > 1 && event.preventDefault()));

const POPOVERS = "details:is(.menu, .edit)";
const closePopovers = (keep) =>
  document.querySelectorAll(`${POPOVERS}[open]`).forEach((each) => (each.open = each.contains(keep)));
document.addEventListener("mousedown", (event) => closePopovers(event.target));
document.addEventListener("keydown", (event) => {
  if (event.key !== "Escape") return;
  event.target.closest(POPOVERS)?.querySelector("summary").focus();
  closePopovers(null);
});
document.querySelectorAll("details.edit").forEach((edit) =>
  edit.addEventListener("toggle", () => edit.open && edit.querySelector(".field :is(input, select, textarea)").focus()));

if (matchMedia("(max-width: 700px)").matches) document.querySelector("details.filtering")?.removeAttribute("open");
document.querySelector("[data-select]")?.select();

// Opening a claim: a known policy fills itself in, unless someone has begun to type its terms.
const lookUp = document.querySelector("[data-look-up]");
lookUp?.form.elements["policy.number"].addEventListener("change", async (event) => {
  if (lookUp.form.elements.source) return lookUp.form.requestSubmit(lookUp); // another policy's terms must go
  const untouched = () => !lookUp.form.elements["policy.insureds[0].name"].value;
  const answer = await fetch(`/open/known?${new URLSearchParams({ number: event.target.value })}`);
  if (answer.status === 200 && !answer.redirected && untouched()) lookUp.form.requestSubmit(lookUp);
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
