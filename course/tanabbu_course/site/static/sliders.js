// Shows the frame that Python drew for the sliders' positions. Nothing is calculated here.

/**
 * The frames run through the positions with the last slider moving fastest. One with no pieces is a
 * setting that the method refuses, and its title says why.
 * @typedef {{positions: string[][], pieces: string[], frames: {title: string, pieces: number[]}[]}} SliderChart
 */

for (const figure of document.querySelectorAll(".sliders")) {
  const picture = /** @type {HTMLImageElement} */ (figure.querySelector("img"));
  const refusal = /** @type {HTMLElement} */ (figure.querySelector("[role=status]"));
  /** @type {SliderChart | undefined} */
  let parsed;

  figure.addEventListener("input", () => {
    if (!parsed) {
      parsed = /** @type {SliderChart} */ (JSON.parse(figure.querySelector("script")?.textContent ?? ""));
      // Frames differ a little in size, which would move the slider under the finger.
      picture.style.aspectRatio = `${picture.width} / ${picture.height}`;
    }
    const chart = parsed;
    let at = 0;
    figure.querySelectorAll("input").forEach((slider, which) => {
      const positions = chart.positions[which];
      const value = positions[slider.valueAsNumber];
      at = at * positions.length + slider.valueAsNumber;
      slider.setAttribute("aria-valuetext", value);
      slider.nextElementSibling?.replaceChildren(value);
    });
    const { title, pieces } = chart.frames[at];
    refusal.textContent = pieces.length ? "" : title;
    picture.style.visibility = pieces.length ? "" : "hidden";
    if (!pieces.length) return;
    picture.alt = title;
    picture.src = `data:image/svg+xml,${encodeURIComponent(pieces.map((n) => chart.pieces[n]).join(""))}`;
  });
}
