// The menu: a side bar on a wide screen, and a drawer on a phone.
{
  const menu = /** @type {HTMLDetailsElement} */ (document.getElementById("menu"));
  const list = /** @type {HTMLElement} */ (menu.querySelector("nav"));
  const main = /** @type {HTMLElement} */ (document.querySelector("main"));
  const wide = matchMedia("(min-width: 64em)");
  // The drawer covers the page, so the keyboard must not wander behind it.
  const cover = () => (main.inert = menu.open && !wide.matches);
  const fit = () => {
    menu.open = wide.matches;
    cover();
  };
  wide.addEventListener("change", fit);
  list.addEventListener("click", fit);
  menu.addEventListener("keydown", (event) => {
    if (event.key !== "Escape" || wide.matches) return;
    fit();
    menu.querySelector("summary")?.focus();
  });
  menu.addEventListener("toggle", () => {
    cover();
    const here = list.querySelector("[aria-current]");
    if (menu.open && here instanceof HTMLElement) list.scrollTop = here.offsetTop - 120;
  });
  fit();
}

// Whatever is wider than the screen says so, and takes the keyboard's focus so that the arrows scroll it.
{
  const { scrollsHint = "", scrollsLabel = "" } = document.body.dataset;
  const watcher = new ResizeObserver((changes) => {
    const boxes = changes.map((change) => change.target);
    // All are measured before any is changed, or the page would be laid out once for each.
    const wide = boxes.map((box) => box.scrollWidth > box.clientWidth + 2);
    const tall = boxes.map((box) => box.matches(".grid") && box.scrollHeight > box.clientHeight + 2);
    requestAnimationFrame(() =>
      boxes.forEach((box, at) => {
        const reached = wide[at] || tall[at];
        const attributes = {
          "data-scrolls": wide[at] && scrollsHint,
          "aria-label": reached && scrollsLabel,
          role: reached && "group",
          tabindex: reached && "0",
        };
        for (const [name, value] of Object.entries(attributes))
          if (value) box.setAttribute(name, value);
          else box.removeAttribute(name);
      }),
    );
  });
  const BOXES = ".wide, .grid, .output, .formula, .working, pre";
  /** @param {Node} place */
  const watch = (place) => {
    if (!(place instanceof Element)) return;
    for (const box of [place, ...place.querySelectorAll(BOXES)]) if (box.matches(BOXES)) watcher.observe(box);
  };
  document.fonts.ready.then(() => {
    watch(document.body);
    // Exercises and their hints are added later.
    const additions = new MutationObserver((changes) =>
      changes.forEach((each) => each.addedNodes.forEach(watch)),
    );
    additions.observe(document.body, { childList: true, subtree: true });
  });
}
