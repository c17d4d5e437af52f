// Scores the quizzes of quizzes.py, and remembers the first choice made in each question.
{
  /** @param {Element} question */
  const optionsOf = (question) => Array.from(question.querySelectorAll("details"));

  /** @param {HTMLElement} quiz */
  const report = (quiz) => {
    /** @param {string} selector */
    const count = (selector) => quiz.querySelectorAll(selector).length;
    const [right, answered, total] = [".chosen.right", ".chosen", ".question"].map(count);
    /** @type {Record<string, number>} */
    const tally = { right, answered, total, mark: Math.round((2000 * right) / total) / 100 };
    const { start, running, finished } = quiz.dataset;
    const line = (answered === total ? finished : answered ? running : start) ?? "";
    const status = /** @type {Element} */ (quiz.querySelector("[role=status]"));
    status.textContent = line.replace(/\{(\w+)\}/g, (_, name) => String(tally[name]));
    quiz.querySelector("button")?.toggleAttribute("hidden", !answered);
  };

  /** @param {HTMLElement} quiz */
  const start = (quiz) => {
    const name = quiz.dataset.name ?? "";
    const recalled = () => Memory.get(name, { chosen: /** @type {Record<string, number>} */ ({}) }).chosen;
    const draw = () => {
      const remembered = recalled();
      for (const question of quiz.querySelectorAll(".question")) {
        const options = optionsOf(question);
        const chosen = options[remembered[question.getAttribute("data-id") ?? ""]];
        if (chosen === options.find((option) => option.matches(".chosen"))) continue;
        for (const option of options) {
          option.classList.toggle("chosen", option === chosen);
          option.open = Boolean(chosen) && (option === chosen || option.matches(".right"));
        }
      }
      report(quiz);
    };
    quiz.addEventListener("click", (event) => {
      const target = /** @type {Element} */ (event.target);
      const [question, option] = [target.closest(".question"), target.closest("summary")?.closest("details")];
      if (target.closest("button")) {
        Memory.set(name, null);
      } else if (question && option && !question.querySelector(".chosen")) {
        // Only the first choice counts; the others can then be opened for their reasons.
        event.preventDefault();
        const id = question.getAttribute("data-id") ?? "";
        Memory.set(name, { chosen: { ...recalled(), [id]: optionsOf(question).indexOf(option) } });
        // For the progress page: the latest answer in any quiz, which starting again does not undo.
        Memory.set(`question/${id}`, { at: Date.now(), right: option.matches(".right") });
      }
      draw();
    });
    quiz.dataset.start = quiz.querySelector("[role=status]")?.textContent ?? "";
    Memory.follow(quiz, draw);
  };

  const startAll = () => {
    for (const quiz of document.querySelectorAll(".tanabbu-quiz:not([data-start])"))
      start(/** @type {HTMLElement} */ (quiz));
  };
  // A page of the site has this script once, after its first quiz.
  document.addEventListener("DOMContentLoaded", startAll);
  startAll();
}
