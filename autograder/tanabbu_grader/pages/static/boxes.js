// Makes the boxes of pages/boxes.py say how they were read, and gives each a way to type a minus.

/* exported Boxes */
const Boxes = (() => {
  /** @param {HTMLInputElement} box */
  const read = (box) => Figures.read(box.value, box.dataset.unit ?? "");

  /** @param {Figure} figure */
  function written({ value, decimals }) {
    const text =
      decimals === null ? String(Number(value.toPrecision(10))) : value.toFixed(Math.min(decimals, 20));
    return text.replace("-", "−");
  }

  /** Say under a box how it was read, and nothing of whether it is right. @param {HTMLInputElement} box */
  function showReading(box) {
    const place = /** @type {HTMLElement} */ (box.closest(".box"));
    const figures = read(box);
    const blank = Figures.isBlank(box.value);
    place.dataset.read = blank ? "blank" : ["nothing", "one", "two"][Math.min(figures.length, 2)];
    box.setAttribute("aria-invalid", String(!blank && !figures.length));
    place.querySelectorAll("output bdi").forEach((shown, at) => {
      shown.textContent = figures[at] ? written(figures[at]) : "";
    });
  }

  /** @param {HTMLInputElement} box */
  function turnSign(box) {
    const typed = box.value.trim();
    box.value = /^[-−]/.test(typed) ? typed.slice(1) : `-${typed}`;
    box.dispatchEvent(new Event("input", { bubbles: true }));
    box.focus();
  }

  /** @param {ParentNode} place @returns {HTMLInputElement[]} */
  const within = (place) => Array.from(place.querySelectorAll(".box input"));

  /** Enter goes down a column, as a table is worked by hand, and then on to the next answer. @param {HTMLInputElement} box */
  function goOn(box) {
    const all = within(box.form ?? document);
    const names = all.map((each) => each.name);
    const inOrder = [...new Set(names)].flatMap((name) => all.filter((each) => each.name === name));
    inOrder[inOrder.indexOf(box) + 1]?.focus();
  }

  /** Bring to life the boxes inside `place`, those added later too. @param {HTMLElement} place */
  function watch(place) {
    /** @param {Event} event */
    const boxOf = (event) => /** @type {Element} */ (event.target).closest(".box")?.querySelector("input");
    place.addEventListener("input", (event) => {
      const box = boxOf(event);
      if (box) showReading(box);
    });
    place.addEventListener("click", (event) => {
      const box = boxOf(event);
      if (box && /** @type {Element} */ (event.target).closest("button.sign")) turnSign(box);
    });
    place.addEventListener("keydown", (event) => {
      const box = boxOf(event);
      if (!box || event.target !== box || event.key !== "Enter") return;
      event.preventDefault();
      goOn(box);
    });
    within(place).forEach(showReading);
  }

  return { read, showReading, watch, within };
})();
