// A method's page: shows the exercise that the student is on, and marks those that they have done.

/** @typedef {{lines: string[], each: {lines: number[], figures: string}[]}} Packed As exercises.py writes it. */

/* exported Exercises */
const Exercises = (() => {
  const { method } = Page.byId("exercises").dataset;
  const chooser = /** @type {HTMLSelectElement} */ (Page.byId("number"));
  const options = Array.from(chooser.options);
  const titles = options.map((option) => option.text);

  /** @param {number} at */
  const nameOf = (at) => `practice/${method}/${at + 1}`;

  /** @param {number} at */
  function standing(at) {
    const work = Memory.get(nameOf(at), { at: 0, outcome: "" });
    return ["alone", "helped", "shown"].includes(work.outcome) ? work.outcome : work.at ? "begun" : "";
  }

  function drawChooser(places = [...options.keys()]) {
    places.forEach((at) => {
      const option = options[at];
      const text = standing(at) ? `${titles[at]} · ${Page.sentence(standing(at))}` : titles[at];
      if (option.text !== text) option.text = text;
    });
    const finished = !["", "begun"].includes(standing(chooser.selectedIndex));
    Page.byId("another").classList.toggle("main", finished);
  }

  /** @param {Packed} packed @param {number} at */
  function unpacked({ lines, each }, at) {
    const figures = each[at].figures.split(" ");
    const place = Object.assign(document.createElement("div"), { id: "exercise" });
    const html = each[at].lines.map((line) => lines[line]).join("\n");
    place.innerHTML = html.replace(/<mn>/g, (tag) => tag + figures.shift());
    const foreign = `[data-lang]:not([data-lang=${document.documentElement.lang}])`;
    for (const words of place.querySelectorAll(foreign)) words.remove();
    place.dataset.name = nameOf(at);
    return place;
  }

  /** @param {Packed} packed */
  function offer(packed) {
    function draw() {
      const { number } = Memory.get(`current/${method}`, { number: 1 });
      const at = options[number - 1] ? number - 1 : 0;
      chooser.selectedIndex = at;
      if (Page.byId("exercise").dataset.name !== nameOf(at)) {
        Page.byId("exercise").replaceWith(unpacked(packed, at));
        Practice.start(Page.byId("exercise"));
      }
      drawChooser();
    }
    /** @param {number} at */
    function choose(at) {
      Memory.set(`current/${method}`, { number: at + 1 });
      draw();
    }
    chooser.addEventListener("change", () => choose(chooser.selectedIndex));
    Page.byId("another").addEventListener("click", () => {
      const later = options.map((_, step) => (chooser.selectedIndex + 1 + step) % options.length);
      choose(later.slice(0, -1).find((at) => !standing(at)) ?? later[0]);
      chooser.focus();
      scrollTo(0, 0);
    });
    addEventListener("tanabbu-saved", () => drawChooser([chooser.selectedIndex]));
    Memory.follow(chooser, draw);
  }

  return { offer };
})();
