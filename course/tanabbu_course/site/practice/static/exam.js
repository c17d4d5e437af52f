// An exam against the clock. Only the moment that it began is stored, so the clock runs on while the page is shut.
{
  const place = Page.byId("exam");
  const paper = Page.byId("paper");
  const name = place.dataset.name ?? "";
  const MINUTE = 60000;
  const LAST_MINUTES = 5;
  const allowed = Number(place.dataset.minutes) * MINUTE;

  const recalled = () =>
    Memory.get(name, {
      began: 0,
      ended: 0,
      typed: /** @type {Record<string, string>} */ ({}),
      // Of the last sitting that was handed in: when, its mark, and the methods that lost points.
      at: 0,
      mark: 0,
      weak: /** @type {string[]} */ ([]),
    });
  /** @typedef {ReturnType<typeof recalled>} Sitting */

  /** @param {number[]} numbers */
  const sum = (numbers) => numbers.reduce((total, each) => total + each, 0);
  /** @param {number} points */
  const rounded = (points) => Math.round(points * 100 + 1e-9) / 100;
  /** @param {Sitting} sitting */
  const phaseOf = ({ began, ended }) => (ended ? "review" : began ? "sitting" : "before");
  const parts = /** @type {HTMLElement[]} */ (Array.from(paper.querySelectorAll(".part")));
  /** @param {ParentNode} within */
  const options = (within) =>
    /** @type {HTMLInputElement[]} */ (Array.from(within.querySelectorAll(".option input")));

  /** @param {Sitting} sitting */
  const restore = ({ typed, ended }) => {
    for (const box of Boxes.within(paper)) {
      Key.restore(box, typed, Boolean(ended));
      Key.show(box, "blank");
    }
    for (const option of options(paper)) {
      option.checked = typed[option.name] === option.value;
      option.disabled = option.type === "radio" && Boolean(ended);
    }
    for (const area of paper.querySelectorAll("textarea")) {
      if (area.value !== (typed[area.name] ?? "")) area.value = typed[area.name] ?? "";
      area.readOnly = Boolean(ended);
    }
  };

  /** Show a part's verdicts, and give what it earned. Each figure of a column has an equal share. @param {HTMLElement} part */
  const marked = (part) => {
    const worth = (part.dataset.points ?? "").split(" ").map(Number);
    /** @type {string[]} */
    const mistakes = [];
    const figures = Key.columns(part).map((column, at) => {
      const verdicts = Key.verdicts(column);
      column.boxes.forEach((box, row) => Key.show(box, verdicts[row], column.key.right[row]));
      mistakes.push(Key.mistake(column, verdicts));
      return (worth[at] * verdicts.filter((verdict) => verdict === "right").length) / verdicts.length;
    });
    Key.say(part, "mistake", mistakes);
    const ticked = options(part).map((option) => (option.checked ? Number(option.dataset.earns ?? 0) : 0));
    return sum([...figures, ...ticked]);
  };

  /** Mark the paper, and note the outcome in the sitting. @param {Sitting} sitting */
  const review = (sitting) => {
    const scores = parts.map((part) => {
      const [earned, worth] = [marked(part), Number(part.dataset.worth)];
      const line = /** @type {Element} */ (part.querySelector(".earned"));
      line.textContent = Page.sentence("earned", { earned: rounded(earned), worth });
      const own = ["chart", "written"].includes(part.dataset.kind ?? "");
      return { part, earned, worth, own, lost: rounded(earned) < worth };
    });
    /** @param {boolean} own @param {"earned" | "worth"} field */
    const total = (own, field) => sum(scores.filter((each) => each.own === own).map((each) => each[field]));
    const outOf20 = 20 / Number(place.dataset.total);
    sitting.mark = rounded(outOf20 * sum(scores.map(({ earned }) => earned)));
    sitting.weak = [
      ...new Set(scores.filter(({ lost }) => lost).map(({ part }) => part.dataset.method ?? "")),
    ];
    for (const id of ["mark", "mark-again"])
      Page.byId(id).textContent = Page.sentence("mark", { mark: sitting.mark });
    const took = sitting.ended - sitting.began;
    const minutes = Math.ceil(took / MINUTE);
    Page.byId("took").textContent = Page.sentence(took < allowed ? "took" : "time_up", { minutes });
    const [page, pageWorth, own, ownWorth] = [false, true].flatMap((whose) =>
      [total(whose, "earned"), total(whose, "worth")].map(rounded),
    );
    if (ownWorth)
      Page.byId("shares").textContent = Page.sentence("shares", { page, pageWorth, own, ownWorth });
    if (place.dataset.now !== "review")
      for (const { part, lost } of scores) part.querySelector("details")?.toggleAttribute("open", lost);
  };

  /** @param {Sitting} sitting */
  const draw = (sitting) => {
    const phase = phaseOf(sitting);
    restore(sitting);
    Key.say(place, "phase", [phase]);
    Key.say(place, "mistake", []);
    paper.hidden = phase === "before";
    if (phase === "review") review(sitting);
    place.dataset.now = phase;
  };

  /** @param {Partial<Sitting>} changes */
  const change = (changes) => {
    const [sitting, earlier] = [{ ...recalled(), ...changes }, place.dataset.now];
    draw(sitting);
    Memory.set(name, sitting);
    if (place.dataset.now === earlier) return;
    scrollTo(0, 0);
    const lead = place.querySelector(`[data-phase=${place.dataset.now}][tabindex]`) ?? Page.byId("begin");
    /** @type {HTMLElement} */ (lead).focus();
  };

  /** @param {number} now */
  const handIn = (now) => {
    const ended = Math.min(now, recalled().began + allowed);
    change({ ended, at: ended });
  };

  const tick = () => {
    const sitting = recalled();
    if (phaseOf(sitting) !== "sitting") return;
    const seconds = Math.ceil(Math.min(allowed, sitting.began + allowed - Date.now()) / 1000);
    if (seconds <= 0) return handIn(Date.now());
    Page.byId("clock").textContent = `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, "0")}`;
    const soon = seconds <= LAST_MINUTES * 60 ? Page.sentence("soon") : "";
    if (Page.byId("soon").textContent !== soon) Page.byId("soon").textContent = soon;
  };

  Boxes.watch(paper);
  paper.addEventListener("submit", (event) => event.preventDefault());
  paper.addEventListener("input", (event) => {
    const field = /** @type {HTMLInputElement} */ (event.target);
    const sitting = recalled();
    if (field.type === "checkbox")
      return change({ typed: { ...sitting.typed, [field.name]: field.checked ? field.value : "" } });
    if (Date.now() >= sitting.began + allowed) return tick();
    sitting.typed[field.closest(".box") ? Key.nameOf(field) : field.name] = field.value;
    Memory.set(name, sitting);
  });
  Page.byId("begin").addEventListener("click", () => {
    change({ began: Date.now() });
    tick();
  });
  Page.byId("hand-in").addEventListener("click", () => {
    const count = Boxes.within(paper).filter((box) => !Boxes.read(box).length).length;
    if (confirm(Page.sentence(count ? "hand_in_blanks" : "hand_in_now", { count }))) handIn(Date.now());
  });
  Page.byId("sit-again").addEventListener("click", () => {
    if (confirm(Page.sentence("sit_again_now"))) change({ began: 0, ended: 0, typed: {} });
  });
  Memory.follow(place, () => {
    draw(recalled());
    tick();
  });
  setInterval(tick, 500);
}
