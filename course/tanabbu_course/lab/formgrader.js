// Reads the marks typed in formgrader. Its own boxes drop a decimal comma, so that 0,5 is 5, and then cap that.

function readMark(typed) {
  const text = typed
    .replace(/\p{Cf}/gu, "")
    .replace(/[٠-٩۰-۹]/g, digit => digit.charCodeAt(0) % 16)
    .replace(/\s*[.,٫،]\s*/g, ".")
    .trim();
  if (text === "") return null;
  return /^\+?(\d+\.?\d*|\.\d+)$/.test(text) ? Number(text) : NaN;
}

const stock = {...GradeUI.prototype};

Object.assign(GradeUI.prototype, {
  initialize() {
    this.$fault = $('<div class="mark-fault" role="alert" dir="auto">').hide();
    this.$el.children(".panel-heading").after(this.$fault);
    this.$el.on("input", ".score, .extra-credit", event => $(event.target).addClass("unsaved"));
    // A change made before the marks had loaded has reached nobody.
    const early = this.$el.find(".score, .extra-credit").filter((_, box) => box.value).addClass("unsaved");
    this.listenTo(this.model, "error", () => this.refuse(markTexts.not_saved));
    stock.initialize.call(this);
    if (early.not(":focus").length) this.save();
  },

  // The server's reply must not wipe what is being typed in the next box.
  render() {
    const typed = this.$el.find(".unsaved").get().map(box => [box, box.value]);
    stock.render.call(this);
    for (const [box, text] of typed) box.value = text;
  },

  save() {
    const points = this.model.get("max_score");
    const whole = this.model.collection.reduce((sum, grade) => sum + grade.get("max_score"), 0);
    const marks = {};
    for (const [name, box, most] of [
      ["manual_score", this.$score, points],
      ["extra_credit", this.$extra_credit, points || whole],
    ]) {
      const mark = readMark(box.val());
      if (Number.isNaN(mark) || (mark > most && mark !== this.model.get(name))) {
        return this.refuse(markTexts[name].replace("{most}", most));
      }
      marks[name] = mark;
    }
    this.settle();
    this.model.save(marks);
    this.render();
  },

  refuse(message) {
    this.$fault.text(message).show();
    // Ctrl+. is waiting for this, to go on to the next submission.
    $(document).off("finished_saving");
  },

  settle() {
    this.$fault.text("").hide();
    this.$el.find(".unsaved").removeClass("unsaved");
  },
});

for (const button of ["assignFullCredit", "assignNoCredit"]) {
  GradeUI.prototype[button] = function () {
    this.settle();
    stock[button].call(this);
    this.render();
  };
}

addEventListener("DOMContentLoaded", () => {
  for (const box of document.querySelectorAll("input.score, input.extra-credit")) {
    Object.assign(box, {type: "text", inputMode: "decimal", autocomplete: "off"});
  }
});
addEventListener("beforeunload", event => {
  if (document.querySelector(".mark-fault:not(:empty)")) event.preventDefault();
});
