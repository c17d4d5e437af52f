// One listener serves every quiz of the page, also those that JupyterLab draws later.
if (!window.tanabbuQuiz) {
  window.tanabbuQuiz = true;
  const report = (quiz) => {
    const count = (selector) => quiz.querySelectorAll(selector).length;
    const tally = { right: count(".chosen.right"), answered: count(".chosen"), total: count(".question") };
    tally.mark = Math.round((2000 * tally.right) / tally.total) / 100;
    const line = tally.answered === tally.total ? quiz.dataset.finished : quiz.dataset.running;
    quiz.querySelector("[role=status]").textContent = line.replace(/\{(\w+)\}/g, (_, name) => tally[name]);
    quiz.querySelector("button").hidden = !tally.answered;
  };
  document.addEventListener("click", (event) => {
    const quiz = event.target.closest(".tanabbu-quiz");
    const option = event.target.closest("summary")?.parentElement;
    if (!quiz) return;
    if (event.target.closest("button")) {
      for (const each of quiz.querySelectorAll("details")) each.open = false;
      for (const each of quiz.querySelectorAll(".chosen, .answered")) each.classList.remove("chosen", "answered");
    } else if (option && !option.closest(".answered")) {
      // Only the first choice counts; the others can then be opened for their reasons.
      option.classList.add("chosen");
      option.parentElement.classList.add("answered");
      if (option.matches(".wrong")) option.parentElement.querySelector(".right").open = true;
    }
    report(quiz);
  }, true);
}
