// What the scripts of the pages to work in all need.

/* exported Page */
const Page = {
  /** @param {string} id */
  byId: (id) => /** @type {HTMLElement} */ (document.getElementById(id)),

  /** One of the page's `data-sentences`, filled in. @param {string} key @param {Record<string, string | number>} values */
  sentence(key, values = {}) {
    const sentences = document.querySelector("[data-sentences]")?.getAttribute("data-sentences");
    /** @type {string} */
    const sentence = JSON.parse(sentences ?? "")[key];
    return sentence.replace(/\{(\w+)\}/g, (_, name) => String(values[name]));
  },
};
