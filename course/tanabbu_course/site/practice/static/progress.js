// Says what the student has done, and what to revise next.
{
  /**
   * @typedef {{name: string, title: string, mistakes: Record<string, string>}} Method
   * @typedef {{title: string, quiz: string, questions: string[], methods: Method[]}} Lesson
   * @typedef {{title: string, href: string, note: string}} Card
   * @typedef {Card & {rank: number}} Advice The lowest rank comes first, and then the course's order.
   */
  /** @type {{lessons: Lesson[], exams: {name: string, title: string}[]}} */
  const course = JSON.parse(Page.byId("progress").dataset.course ?? "");
  const MOST_ADVICE = 5;
  /** @type {string[]} */
  const NONE = [];
  const RANKS = { shown: 1, exam: 2, quiz: 3, helped: 4, begun: 5, new: 6 };

  /** @param {Card} card */
  const cardOf = ({ title, href, note }) => {
    const link = Object.assign(document.createElement("a"), { href, textContent: title });
    link.append(Object.assign(document.createElement("small"), { textContent: note }));
    const item = document.createElement("li");
    item.append(link);
    return item;
  };

  /** @param {Element} list @param {Card[]} cards */
  const fill = (list, cards) => {
    list.textContent = "";
    list.append(...cards.map(cardOf));
    return list;
  };

  const sittings = () =>
    course.exams.map((exam) => ({
      ...exam,
      ...Memory.get(`exam/${exam.name}`, { began: 0, ended: 0, at: 0, mark: 0, weak: NONE }),
    }));

  /** @param {Card} card @param {keyof typeof RANKS} reason @param {Record<string, string | number>} values @returns {Advice[]} */
  const advised = (card, reason, values = {}) => [
    { ...card, rank: RANKS[reason], note: Page.sentence(`why_${reason}`, values).trim() },
  ];

  /** A method wants revising until an exercise is finished unaided, and again if an exam then loses points on it. @param {Method} method @param {string[]} names */
  const ofMethod = (method, names) => {
    const works = names
      .filter((name) => name.startsWith(`practice/${method.name}/`))
      .map((name) => Memory.get(name, { at: 0, outcome: "", mistakes: NONE, shown: NONE, helped: NONE }))
      .filter((work) => work.at)
      .sort((one, other) => other.at - one.at);
    const finished = works.filter((work) => work.outcome);
    const alone = finished.filter((work) => work.outcome === "alone");
    const note = works.length
      ? Page.sentence("practice_tally", { finished: finished.length, alone: alone.length })
      : Page.sentence("untried");
    const card = { title: method.title, href: `practice-${method.name}.html`, note };
    const since = alone[0]?.at ?? 0;
    const trouble = works.find((work) => work.at > since && work.helped.length + work.shown.length);
    const exam = sittings().find(({ at, weak }) => at > since && weak.includes(method.name));
    if (trouble) {
      const mistake =
        Object.entries(method.mistakes).find(([name]) => trouble.mistakes.includes(name))?.[1] ?? "";
      return { card, advice: advised(card, trouble.shown.length ? "shown" : "helped", { mistake }) };
    }
    if (exam) return { card, advice: advised(card, "exam", { exam: exam.title }) };
    return { card, advice: since ? [] : advised(card, works.length ? "begun" : "new") };
  };

  /** @param {Lesson} lesson */
  const ofQuiz = ({ title, quiz, questions }) => {
    const answers = questions
      .map((id) => Memory.get(`question/${id}`, { at: 0, right: false }))
      .filter(({ at }) => at);
    const [answered, total] = [answers.length, questions.length];
    const right = answers.filter((answer) => answer.right).length;
    const note = answered
      ? Page.sentence("quiz_tally", { answered, right, total })
      : Page.sentence("untried");
    const card = { title: Page.sentence("quiz"), href: quiz, note };
    const named = { ...card, title: Page.sentence("quiz_of", { lesson: title }) };
    if (right < answered) return { card, advice: advised(named, "quiz", { count: answered - right }) };
    return { card, advice: answered < total ? advised(named, answered ? "begun" : "new") : [] };
  };

  /** @param {ReturnType<typeof sittings>[number]} sitting */
  const ofExam = ({ name, title, began, ended, at, mark }) => {
    const open = began && !ended;
    const card = {
      title,
      href: `${name}.html`,
      note: Page.sentence(open ? "exam_open" : at ? "exam_mark" : "untried", { mark }),
    };
    return { card, advice: open ? advised(card, "begun") : at ? [] : advised(card, "new") };
  };

  Memory.follow(Page.byId("progress"), () => {
    const names = Object.keys(Memory.entries());
    Page.byId("lessons").textContent = "";
    const lessons = course.lessons.flatMap((lesson) => {
      const found = lesson.methods.map((method) => ofMethod(method, names));
      if (lesson.questions.length) found.push(ofQuiz(lesson));
      const heading = Object.assign(document.createElement("h3"), {
        className: "group",
        textContent: lesson.title,
      });
      const list = Object.assign(document.createElement("ul"), { className: "cards" });
      Page.byId("lessons").append(
        heading,
        fill(
          list,
          found.map(({ card }) => card),
        ),
      );
      return found;
    });
    const exams = sittings().map(ofExam);
    fill(
      Page.byId("exams"),
      exams.map(({ card }) => card),
    );
    const advice = [...lessons, ...exams]
      .flatMap((each) => each.advice)
      .sort((one, other) => one.rank - other.rank);
    fill(Page.byId("next"), advice.slice(0, MOST_ADVICE));
    if (!advice.length)
      Page.byId("next").append(
        Object.assign(document.createElement("li"), { textContent: Page.sentence("all_done") }),
      );
  });
}
