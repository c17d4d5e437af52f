// Leads through the stages of an exercise (practice_boxes.html). A stage ends with its right figures on show,
// so a slip in one never spoils the next.

/* exported Practice */
const Practice = (() => {
  /** What is remembered of an exercise. Boxes go by `Key.nameOf`, and stages by their first step. */
  const blank = () => ({
    at: 0,
    typed: /** @type {Record<string, string>} */ ({}),
    checked: /** @type {string[]} */ ([]),
    helped: /** @type {string[]} */ ([]),
    shown: /** @type {string[]} */ ([]),
    mistakes: /** @type {string[]} */ ([]),
    outcome: "",
  });
  /** @typedef {ReturnType<typeof blank>} Work */

  /** @param {ParentNode} place @param {string} selector */
  const find = (place, selector) => /** @type {HTMLElement} */ (place.querySelector(selector));
  /** @param {string[]} list @param {string[]} more */
  const joined = (list, more) => [...new Set([...list, ...more])];
  /** @param {HTMLElement} stage */
  const stageName = (stage) => Boxes.within(stage)[0].name;

  /** A stage's columns with their verdicts. A box that was not checked counts as blank. @param {HTMLElement} stage @param {Work} work */
  const judged = (stage, work) =>
    Key.columns(stage).map((column) => {
      const verdicts = Key.verdicts(column).map((verdict, at) =>
        work.checked.includes(Key.nameOf(column.boxes[at])) ? verdict : "blank",
      );
      return { ...column, verdicts, mistake: Key.mistake(column, verdicts) };
    });
  /** @typedef {ReturnType<typeof judged>} Judged */

  /** The formula, and the working of the first box that is not right, up to its result. @param {HTMLElement} stage @param {Judged} columns */
  function drawHint(stage, columns) {
    const firsts = columns.flatMap(({ name, boxes, verdicts }) => {
      const wrong = verdicts.indexOf("wrong");
      const at = wrong < 0 ? verdicts.findIndex((verdict) => verdict !== "right") : wrong;
      return at < 0 ? [] : [{ name, at, rank: Number(boxes[at].dataset.row) + (wrong < 0 ? 1000 : 0) }];
    });
    const { name, at } = firsts.sort((one, other) => one.rank - other.rank)[0];
    const line = find(stage, `details [data-step="${name}"]`).children[at];
    const begun = /** @type {Element} */ (line.cloneNode(true));
    const members = begun.querySelectorAll("math");
    members[members.length - 1].replaceWith(" = ?");
    Key.say(find(stage, ".hint"), "step", [name]);
    // A step's formula says nothing of a starting value.
    find(stage, ".copied").hidden =
      members.length > 2 || !find(stage, `.hint [data-step="${name}"] .formula`);
    find(stage, ".begun").innerHTML = members.length > 2 ? begun.outerHTML : "";
  }

  /** @param {Verdict[]} verdicts */
  function news(verdicts) {
    const wrong = verdicts.filter((verdict) => verdict === "wrong").length;
    if (verdicts.includes("unread")) return ["unread"];
    if (wrong) return wrong > 1 ? ["carried"] : ["wrong"];
    return verdicts.includes("right") ? ["so-far"] : [];
  }

  /** Draw a stage, and tell whether it is finished. @param {HTMLElement} stage @param {Work} work */
  function drawStage(stage, work) {
    for (const box of Boxes.within(stage)) Key.restore(box, work.typed, false);
    const columns = judged(stage, work);
    const verdicts = columns.flatMap((column) => column.verdicts);
    const [shown, helped] = [work.shown, work.helped].map((names) => names.includes(stageName(stage)));
    const finished = shown || verdicts.every((verdict) => verdict === "right");
    for (const column of columns)
      column.boxes.forEach((box, at) => {
        if (finished) Key.restore(box, work.typed, true);
        Key.show(box, column.verdicts[at], finished ? column.key.right[at] : "");
      });
    const mistakes = columns.map((column) => column.mistake);
    Key.say(stage, "mistake", mistakes);
    Key.say(stage, "news", finished ? [shown ? "shown" : "right"] : news(verdicts));
    find(stage, ".buttons").hidden = finished;
    find(stage, "[data-does=hint]").hidden = helped;
    find(stage, "[data-does=show]").hidden = !helped;
    find(stage, ".hint").hidden = finished || !helped;
    find(stage, ".after").hidden = !finished;
    if (helped && !finished) drawHint(stage, columns);
    return finished;
  }

  /** Draw the stages that have been reached, and give the one that is open. @param {HTMLElement} place @param {Work} work */
  function draw(place, work, from = 0) {
    /** @type {HTMLElement | undefined} */
    let open;
    for (const stage of Array.from(place.querySelectorAll("form")).slice(from)) {
      stage.hidden = Boolean(open);
      if (!open && !drawStage(stage, work)) open = stage;
    }
    work.outcome = open ? "" : work.shown.length ? "shown" : work.helped.length ? "helped" : "alone";
    find(place, ".end").hidden = Boolean(open);
    Key.say(place, "outcome", [work.outcome]);
    return open;
  }

  /** Mark what is typed in a stage. A wrong figure brings the hint. @param {HTMLElement} stage @param {Work} work */
  function check(stage, work) {
    const filled = Boxes.within(stage).filter((box) => !Figures.isBlank(box.value));
    work.checked = joined(work.checked, filled.map(Key.nameOf));
    const wrong = judged(stage, work).filter(({ verdicts }) => verdicts.includes("wrong"));
    if (wrong.length) work.helped = joined(work.helped, [stageName(stage)]);
    work.mistakes = joined(work.mistakes, wrong.map(({ mistake }) => mistake).filter(Boolean));
  }

  /** Bring an exercise to life. It is remembered under its `data-name`. @param {HTMLElement} place */
  function start(place) {
    const name = place.dataset.name ?? "";
    const recalled = () => Memory.get(name, blank());

    /** Change the work, and lead on if that finishes the stage. @param {Event} event @param {(stage: HTMLElement, work: Work) => void} change */
    function act(event, change) {
      const stage = /** @type {HTMLElement} */ (/** @type {Element} */ (event.target).closest("form, .end"));
      const work = { ...recalled(), at: Date.now() };
      change(stage, work);
      // The stages before this one are finished, and drawing them again would slow a phone.
      const from = Array.from(place.querySelectorAll("form")).findIndex((each) => each === stage);
      const open = draw(place, work, Math.max(from, 0));
      Memory.set(name, work);
      if (open === stage) return;
      const worked = stage.querySelector("details");
      if (worked && work.shown.includes(stageName(stage))) {
        worked.open = true;
        find(worked, "summary").focus();
      } else (open ? find(open, ".title") : find(place, ".end")).focus();
    }

    /** @type {Record<string, (stage: HTMLElement, work: Work) => void>} */
    const does = {
      hint: (stage, work) => work.helped.push(stageName(stage)),
      show: (stage, work) => {
        check(stage, work);
        work.shown.push(stageName(stage));
      },
      again: (_, work) => Object.assign(work, blank()),
    };
    Boxes.watch(place);
    place.addEventListener("input", (event) =>
      act(event, (_, work) => {
        const box = /** @type {HTMLInputElement} */ (event.target);
        work.typed[Key.nameOf(box)] = box.value;
        work.checked = work.checked.filter((each) => each !== Key.nameOf(box));
      }),
    );
    place.addEventListener("keydown", (event) => {
      const box = event.target;
      if (event.key === "Enter" && box instanceof HTMLInputElement && !box.readOnly) act(event, check);
    });
    place.addEventListener("submit", (event) => {
      event.preventDefault();
      act(event, check);
      const stage = /** @type {HTMLElement} */ (event.target);
      if (!stage.querySelector("[data-news]:not([hidden])")) Key.say(stage, "news", ["blank"]);
    });
    place.addEventListener("click", (event) => {
      const button = /** @type {Element} */ (event.target).closest("[data-does]");
      const action = button?.getAttribute("data-does");
      if (!action) return;
      act(event, does[action]);
      // The button has just gone, and the keyboard's place with it.
      if (action === "hint") find(button?.parentElement ?? place, "button").focus();
    });
    Memory.follow(place, () => draw(place, recalled()));
  }

  /** Start those of a notebook that have not been. */
  function startAll() {
    for (const place of document.querySelectorAll(".tanabbu-practice:not([data-started])")) {
      place.toggleAttribute("data-started");
      start(/** @type {HTMLElement} */ (place));
    }
  }

  return { start, startAll };
})();
