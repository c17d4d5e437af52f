// Marks one question across the class. Each change is saved at once; the next answers are fetched ahead.

/**
 * @typedef {object} MarkedAnswer From desk/marking.py. Its `points` and `comment` are what the server has.
 * @property {string[]} students
 * @property {string} digest
 * @property {number | null} automatic
 * @property {number | null} points
 * @property {string} comment
 * @property {boolean} waits
 * @property {{typed: string, comment: string}} [draft] What is on its way to the server, or was refused.
 * @property {boolean[]} [ticks]
 * @property {Promise<string>} [work]
 */

(() => {
  const COMMENT_KEYS = [..."QWERTYUI"];
  const AHEAD = 3;
  /** @param {string} id */
  const byId = (id) => /** @type {HTMLInputElement} */ (document.getElementById(id));
  /** @type {{answers: MarkedAnswer[], names: Record<string, string>, rubric: number[], most: number, comments: string[]}} */
  const { answers, names, rubric, most, comments } = JSON.parse(byId("settings").textContent ?? "");
  const lines = [...document.querySelectorAll(".line")];
  const [mark, comment, fault] = ["mark", "comment", "fault"].map(byId);
  let place = Math.max(
    0,
    answers.findIndex((answer) => answer.waits),
  );
  // A key pressed before the answer is on the screen must not mark it.
  let isShown = false;
  let unsaved = 0;
  let saves = Promise.resolve();

  /** @param {boolean[]} ticks */
  const total = (ticks) =>
    Number(rubric.reduce((sum, points, at) => sum + (ticks[at] ? points : 0), 0).toFixed(6));

  /** The rubric's lines that give these points, if only one set of them does. @param {number | null} points */
  function ticksFor(points) {
    const sets = Array.from({ length: 2 ** Math.min(rubric.length, 10) }, (_, set) =>
      rubric.map((_, at) => Boolean((set >> at) & 1)),
    ).filter((ticks) => total(ticks) === points);
    return sets.length === 1 ? sets[0] : rubric.map(() => false);
  }

  /** @param {MarkedAnswer} answer */
  function work(answer) {
    const question = new URLSearchParams(location.search).get("question") ?? "";
    const address = `answer?${new URLSearchParams({ question, student: answer.students[0] })}`;
    answer.work = answer.work ?? fetch(address).then((reply) => (reply.ok ? reply.text() : Promise.reject()));
    answer.work.catch(() => delete answer.work);
    return answer.work;
  }

  function showMark() {
    const answer = answers[place];
    const ticks = answer.ticks ?? ticksFor(answer.points ?? answer.automatic);
    lines.forEach((line, at) => line.setAttribute("aria-pressed", String(ticks[at])));
    mark.value = answer.draft?.typed ?? String(answer.points ?? "");
    mark.placeholder = String(answer.automatic ?? "");
    comment.value = answer.draft?.comment ?? answer.comment;
  }

  /** @param {number} next */
  async function show(next) {
    const answer = answers[(place = next)];
    isShown = false;
    byId("place").textContent = `${place + 1} / ${answers.length}`;
    byId("together").hidden = answer.students.length === 1;
    byId("together").children[0].textContent = String(answer.students.length);
    byId("whose").textContent = answer.students.map((id) => `${names[id] ?? ""} ${id}`).join(" · ");
    byId("answer").replaceChildren();
    showMark();
    const html = await work(answer).catch(() => tell(fault.dataset.lost ?? ""));
    if (answer !== answers[place] || html === undefined) return;
    byId("answer").innerHTML = html;
    isShown = true;
    answers.slice(place + 1, place + 1 + AHEAD).forEach(work);
  }

  /** @param {string} cause */
  function tell(cause) {
    fault.textContent = cause;
    fault.hidden = !cause;
  }

  function showComments() {
    const buttons = comments.slice(0, COMMENT_KEYS.length).map((text, at) => {
      const [button, key, words] = ["button", "kbd", "bdi"].map((tag) => document.createElement(tag));
      [key.textContent, words.textContent, button.dataset.key] = [
        COMMENT_KEYS[at],
        text,
        `Key${COMMENT_KEYS[at]}`,
      ];
      button.append(key, words);
      button.addEventListener("click", () => {
        const has = comment.value.split("\n").includes(text);
        const others = comment.value.split("\n").filter((line) => line && line !== text);
        comment.value = comment.value === text ? "" : [...others, ...(has ? [] : [text])].join("\n");
        save();
      });
      return button;
    });
    byId("comments").replaceChildren(...buttons);
  }

  function showProgress() {
    byId("saving").textContent =
      (unsaved ? byId("saving").dataset.saving : fault.hidden && byId("saving").dataset.saved) || "";
    byId("finished").hidden = answers.some((answer) => answer.waits || answer.draft);
  }

  /** @param {MarkedAnswer} answer @param {{typed: string, comment: string}} draft */
  async function send(answer, draft) {
    const { students, digest, points } = answer;
    const sent = {
      students,
      digest,
      points,
      comment: answer.comment,
      typed: draft.typed,
      new_comment: draft.comment,
    };
    const reply = await fetch(location.href, {
      method: "POST",
      body: JSON.stringify(sent),
      keepalive: true,
    }).catch(() => null);
    if (reply?.ok) {
      Object.assign(answer, await reply.json());
      answer.waits = answer.points === null && answer.automatic === null;
      if (answer.draft === draft) delete answer.draft;
      if (answer === answers[place] && !answer.draft) tell("");
      if (answer.comment && !answer.comment.includes("\n") && !comments.includes(answer.comment)) {
        comments.splice(COMMENT_KEYS.length - 1, 1);
        comments.push(answer.comment);
        showComments();
      }
    } else {
      tell(reply ? await reply.text() : (fault.dataset.lost ?? ""));
      // Back to the answer that was not saved, so that it is not left behind unnoticed.
      if (answer !== answers[place]) show(answers.indexOf(answer));
    }
    unsaved--;
    showProgress();
  }

  /** In order, since each tells the server what the last one left. @param {boolean} confirms Even if nothing changed. */
  function save(confirms = false) {
    const answer = answers[place];
    const draft = { typed: mark.value.trim(), comment: comment.value.trim() };
    const last = answer.draft ?? { typed: String(answer.points ?? ""), comment: answer.comment };
    const isSame = draft.typed === last.typed && draft.comment === last.comment;
    if (!isShown || (isSame && !confirms && (unsaved || !answer.draft))) return;
    answer.draft = draft;
    unsaved++;
    saves = saves.then(() => send(answer, draft));
    showProgress();
  }

  /** @param {boolean[]} ticks @param {number} points */
  function give(ticks, points) {
    if (!isShown) return;
    answers[place].ticks = ticks;
    mark.value = String(Math.min(points, most));
    save(true);
    showMark();
  }

  /** @param {number} step */
  function move(step) {
    save();
    /** @type {HTMLElement | null} */ (document.activeElement)?.blur();
    if (answers[place + step] && (isShown || step < 0)) show(place + step);
  }

  lines.forEach((line, at) =>
    line.addEventListener("click", () => {
      const ticks = lines.map(
        (each, other) => (each.getAttribute("aria-pressed") === "true") !== (other === at),
      );
      give(ticks, total(ticks));
    }),
  );
  for (const [id, isFull] of /** @type {const} */ ([
    ["full", true],
    ["zero", false],
  ])) {
    byId(id).addEventListener("click", () => {
      give(
        rubric.map(() => isFull),
        isFull ? most : 0,
      );
      move(1);
    });
  }
  byId("next").addEventListener("click", () => move(1));
  byId("previous").addEventListener("click", () => move(-1));
  mark.addEventListener("input", () => delete answers[place].ticks);
  for (const field of [mark, comment]) field.addEventListener("change", () => save());

  // A button that kept the mouse's focus would be pressed again by the Enter that means "next".
  addEventListener(
    "click",
    (event) => event.detail && /** @type {HTMLElement} */ (event.target).closest("button")?.blur(),
  );

  // Digits, and letters on an Arabic keyboard, go by the key's place, so that every layout has them.
  addEventListener("keydown", (event) => {
    const target = /** @type {HTMLElement} */ (event.target);
    const code = event.code.replace(/^Numpad(\d)/, "Digit$1").replace("NumpadEnter", "Enter");
    const letter = /^[a-z]$/i.test(event.key) ? `Key${event.key.toUpperCase()}` : code;
    if (event.ctrlKey || event.altKey || event.metaKey || event.repeat) return;
    if (target === mark || target === comment) {
      if (code === "Escape") target.blur();
      if (code !== "Enter" || event.shiftKey) return;
    } else if (code === "Enter" && target.matches("a, summary, button:focus-visible")) return;
    const control = /** @type {HTMLElement | null} */ (document.querySelector(`[data-key="${letter}"]`));
    if (!control) return;
    event.preventDefault();
    if (control === mark) mark.select();
    if (control === mark || control === comment) control.focus();
    else control.click();
  });
  addEventListener("beforeunload", (event) => {
    if (answers.length) save();
    if (answers.some((answer) => answer.draft)) event.preventDefault();
  });

  showComments();
  byId("finished").hidden = answers.some((answer) => answer.waits);
  if (answers.length) show(place);
})();
