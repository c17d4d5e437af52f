// Compares typed figures with the ranges that the marker gave when the page was built (box_keys.py).

/**
 * @typedef {number[]} Span Lowest and highest; for rounded figures, their decimals and the most that may be typed.
 * @typedef {object} ColumnKey Its lists have an item for each box.
 * @property {string[]} right
 * @property {Span[][]} accepted
 * @property {[string, (Span | null)[]][]} mistakes Null where a mistake leaves the figure right.
 * @property {Record<string, number>} slips The factor that undoes each.
 * @typedef {"blank" | "unread" | "right" | "wrong"} Verdict
 * @typedef {{name: string, boxes: HTMLInputElement[], key: ColumnKey}} Column
 */

/* exported Key */
const Key = (() => {
  // A student with a wrong method may slip as well, so most wrong figures must fit it, not all.
  const MOST = 0.6;

  /** @param {Span | null} span @param {Figure} figure */
  function holds(span, { value, decimals }) {
    if (!span || value < span[0] - 1e-9 || value > span[1] + 1e-9) return false;
    const [, , roundedTo, mostTyped] = span;
    if (roundedTo === undefined) return true;
    return Math.abs(Number(value.toFixed(roundedTo)) - value) < 1e-9 && (decimals ?? 0) <= mostTyped;
  }

  /** @param {(Span | null)[]} spans @param {Figure[]} figures */
  const meets = (spans, figures) => spans.some((span) => figures.some((figure) => holds(span, figure)));

  /** The columns of boxes inside an element that carries their key. @param {HTMLElement} place @returns {Column[]} */
  const columns = (place) =>
    Object.entries(JSON.parse(place.dataset.key ?? "{}")).map(([name, key]) => ({
      name,
      key,
      boxes: Boxes.within(place).filter((box) => box.name === name),
    }));

  /** @param {Column} column @returns {Verdict[]} */
  const verdicts = ({ boxes, key }) =>
    boxes.map((box, at) => {
      const figures = Boxes.read(box);
      if (!figures.length) return Figures.isBlank(box.value) ? "blank" : "unread";
      return meets(key.accepted[at], figures) ? "right" : "wrong";
    });

  /** The known mistake that best explains the wrong boxes, or "". @param {Column} column @param {Verdict[]} judged */
  function mistake({ boxes, key }, judged) {
    const figures = boxes.map(Boxes.read);
    /** @param {Verdict} verdict */
    const places = (verdict) => judged.flatMap((each, at) => (each === verdict ? [at] : []));
    const [wrong, right] = [places("wrong"), places("right")];
    let [best, most] = ["", 0];
    for (const [name, spans] of key.mistakes) {
      const explained = wrong.filter((at) => meets([spans[at]], figures[at])).length;
      const against = right.filter((at) => spans[at] && !meets([spans[at]], figures[at])).length;
      if (explained >= MOST * wrong.length && explained - against > most)
        [best, most] = [name, explained - against];
    }
    /** @param {number} at @param {number} factor */
    const undone = (at, factor) =>
      figures[at].map(({ value }) => ({ value: value * factor, decimals: null }));
    const slip = Object.entries(key.slips).find(
      ([, factor]) => wrong.length && wrong.every((at) => meets(key.accepted[at], undone(at, factor))),
    );
    return best || (slip?.[0] ?? "");
  }

  /** Put a verdict on a box, with the right figure if that may be seen. @param {HTMLInputElement} box @param {Verdict} verdict */
  function show(box, verdict, figure = "") {
    const place = /** @type {HTMLElement} */ (box.closest(".box"));
    const output = /** @type {HTMLElement} */ (place.querySelector("output"));
    const note = output.querySelector("b") ?? output.appendChild(document.createElement("b"));
    const sign = { right: "✓", wrong: "✗", unread: "✗", blank: "" }[verdict];
    note.dir = "ltr";
    note.textContent =
      `${sign} ${figure && verdict !== "right" ? "→ " : ""}${figure.replace("-", "−")}`.trim();
    place.dataset.verdict = verdict;
    if (sign) box.setAttribute("aria-invalid", String(verdict !== "right"));
  }

  /** The name under which a box's text is remembered. @param {HTMLInputElement} box */
  const nameOf = (box) => `${box.name}/${box.dataset.row}`;

  /** @param {HTMLInputElement} box @param {Record<string, string>} typed @param {boolean} closed */
  function restore(box, typed, closed) {
    const text = String(typed[nameOf(box)] ?? "");
    if (box.value !== text) box.value = text;
    box.readOnly = closed;
    box.parentElement?.querySelector("button")?.toggleAttribute("disabled", closed);
    Boxes.showReading(box);
  }

  /** Of the elements that have `data-KIND`, show those with these values. @param {Element} place @param {string} kind @param {string[]} values */
  function say(place, kind, values) {
    for (const each of place.querySelectorAll(`[data-${kind}]`))
      each.toggleAttribute("hidden", !values.includes(each.getAttribute(`data-${kind}`) ?? ""));
  }

  return { columns, mistake, nameOf, restore, say, show, verdicts };
})();
