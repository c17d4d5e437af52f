// The writing forms work without this. It saves a click, keeps the place, and warns before typing is lost.
(() => {
  const form = /** @type {HTMLFormElement} */ (document.getElementById("writing"));
  const refresh = /** @type {HTMLButtonElement} */ (document.getElementById("refresh"));
  let isUnsaved = form.hasAttribute("data-unsaved");

  form.addEventListener("input", () => (isUnsaved = true));
  form.addEventListener("change", (event) => {
    const control = /** @type {HTMLInputElement} */ (event.target);
    if (!control.dataset.refresh) return;
    refresh.value = control.dataset.refresh;
    form.requestSubmit(refresh);
  });
  form.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && event.target instanceof HTMLInputElement) event.preventDefault();
  });
  form.addEventListener("submit", (event) => {
    const question = event.submitter?.dataset.confirm;
    if (question && !confirm(question)) event.preventDefault();
    else isUnsaved = false;
  });
  addEventListener("beforeunload", (event) => isUnsaved && event.preventDefault());

  const place = /** @type {HTMLElement | null} */ (document.querySelector("[data-focus]"));
  place?.scrollIntoView();
  place?.focus({ preventScroll: true });
})();
