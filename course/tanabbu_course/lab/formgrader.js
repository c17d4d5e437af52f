// Reads the marks typed in formgrader. Its own boxes drop a decimal comma, so that 0,5 is 5, and then cap that.

/** @type {any} nbgrader's globals, and our texts */
const formgraderPage = window;

/** @param {string} typed @returns {number | null} null for an empty box, NaN for what is no mark */
function readMark(typed) {
  const text = typed
    .replace(/\p{Cf}/gu, "")
    .replace(/[٠-٩۰-۹]/g, (digit) => String(digit.charCodeAt(0) % 16))
    .replace(/\s*[.,٫،]\s*/g, ".")
    .trim();
  if (text === "") return null;
  return /^\+?(\d+\.?\d*|\.\d+)$/.test(text) ? Number(text) : NaN;
}

formgraderPage.GradeUI = class extends formgraderPage.GradeUI {
  initialize() {
    this.$fault = formgraderPage.$('<div class="mark-fault" role="alert" dir="auto">').hide();
    this.$el.children(".panel-heading").after(this.$fault);
    for (const box of this.boxes()) {
      box.addEventListener("input", () => box.classList.add("unsaved"));
      // What was typed before the marks had loaded has reached nobody.
      box.classList.toggle("unsaved", box.value !== "");
    }
    this.listenTo(this.model, "error", () => this.refuse(formgraderPage.markTexts.not_saved));
    super.initialize();
    if (this.$el.find(".unsaved").not(":focus").length) this.save();
  }

  /** @returns {HTMLInputElement[]} */
  boxes() {
    return this.$el.find(".score, .extra-credit").get();
  }

  // The server's reply must not wipe what is being typed in the next box.
  render() {
    const typed = this.boxes()
      .filter((box) => box.classList.contains("unsaved"))
      .map((box) => ({ box, text: box.value }));
    super.render();
    for (const { box, text } of typed) box.value = text;
  }

  save() {
    const points = this.model.get("max_score");
    /** @type {number[]} */
    const all = this.model.collection.pluck("max_score");
    const whole = all.reduce((sum, each) => sum + each, 0);
    /** @type {Record<string, number | null>} */
    const marks = {};
    for (const [name, box, most] of [
      ["manual_score", this.$score, points],
      ["extra_credit", this.$extra_credit, points || whole],
    ]) {
      const mark = readMark(box.val());
      if (Number.isNaN(mark) || (mark !== null && mark > most && mark !== this.model.get(name))) {
        return this.refuse(formgraderPage.markTexts[name].replace("{most}", most));
      }
      marks[name] = mark;
    }
    this.settle();
    this.model.save(marks);
    this.render();
  }

  /** @param {string} message */
  refuse(message) {
    this.$fault.text(message).show();
    // Ctrl+. is waiting for this, to go on to the next submission.
    formgraderPage.$(document).off("finished_saving");
  }

  settle() {
    this.$fault.text("").hide();
    this.$el.find(".unsaved").removeClass("unsaved");
  }

  assignFullCredit() {
    this.settle();
    super.assignFullCredit();
    this.render();
  }

  assignNoCredit() {
    this.settle();
    super.assignNoCredit();
    this.render();
  }
};

addEventListener("DOMContentLoaded", () => {
  for (const box of document.querySelectorAll("input.score, input.extra-credit")) {
    Object.assign(box, { type: "text", inputMode: "decimal", autocomplete: "off" });
  }
});
addEventListener("beforeunload", (event) => {
  if (document.querySelector(".mark-fault:not(:empty)")) event.preventDefault();
});
