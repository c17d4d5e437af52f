// Finds the sections that hold every word typed, however its Arabic is spelt.

/**
 * @typedef {{link: string, page: string, heading: string, text: string}} SearchEntry
 * @typedef {{entry: SearchEntry, page: string, heading: string, text: string}} FoldedEntry
 */
{
  const MOST_RESULTS = 30;
  const dialog = /** @type {HTMLDialogElement} */ (document.getElementById("search"));
  const box = /** @type {HTMLInputElement} */ (dialog.querySelector("input"));
  const status = /** @type {HTMLElement} */ (dialog.querySelector("[role=status]"));
  const results = /** @type {HTMLElement} */ (dialog.querySelector("ol"));
  const words = dialog.dataset;
  /** @type {FoldedEntry[] | undefined} */
  let index;

  /**
   * Words between single spaces, without case, accents, vowel marks or the hamza of an opening alef.
   * Any other hamza becomes a bare one, whatever it sat on.
   * @param {string} text
   */
  const folded = (text) =>
    text
      .normalize("NFKC")
      .toLowerCase()
      .replace(/[ؤئ]/g, "ء")
      .normalize("NFD")
      .replace(/[\p{M}\p{Cf}ـ]/gu, "")
      .replace(/ٱ/g, "ا")
      .replace(/ة/g, "ه")
      .replace(/[ىی]/g, "ي")
      .replace(/ک/g, "ك")
      .replace(/[٠-٩]/g, (digit) => String(digit.charCodeAt(0) - 0x660))
      .replace(/[^\p{L}\p{N}]+/gu, " ")
      .trim();

  /**
   * A pattern for a folded word at the start of a word, with or without its article and common endings.
   * @param {string} word
   */
  const pattern = (word) => {
    const bare = word.replace(/^(?:[وف]?[بك]?ال|[وف]?لل)(?=..)/, "");
    const stem = bare.replace(/(?<=....)(?:ات|ing|ed|s)$|(?<=....)ه$|(?<=...[اوي])ء$/, "");
    // A hamza may be typed as its seat, or left out; and a seat may be typed for a hamza.
    const letters = stem.replace(/[اوي]?ء|(?<=.)[اوي]ء?/g, (found) =>
      found === "ء" ? "[ءاوي]?" : found.length > 1 ? `(?:${found[0]}[ءاوي]?|ء)` : `(?:${found}|ء)`,
    );
    // One or two letters would begin too many words.
    return `[وف]?[بكل]?(?:ال|ل){0,2}${letters}${bare.length < 3 ? "(?= |$)" : ""}`;
  };

  /**
   * @param {FoldedEntry} section
   * @param {RegExp[]} terms
   * @param {RegExp} phrase
   * @returns {number} 0 if a word is missing. Headings count most, and words side by side more than apart.
   */
  const score = ({ page, heading, text }, terms, phrase) => {
    const title = heading || page;
    // The less else a heading says, the more it is about what was asked.
    const inTitle = 5 + (4 * terms.length) / Math.max(terms.length, title.split(" ").length);
    /** @param {RegExp} term */
    const worth = (term) =>
      (title.match(term) ? inTitle : 0) +
      (page.match(term) ? 1 : 0) +
      Math.log1p(text.match(term)?.length ?? 0) / 2;
    const worths = terms.map(worth);
    if (worths.includes(0)) return 0;
    return worths.reduce((sum, each) => sum + each) + terms.length * worth(phrase);
  };

  /**
   * The words around the first that was asked for, with those asked for marked.
   * @param {string} text
   * @param {RegExp[]} terms
   */
  const excerpt = (text, terms) => {
    const all = text.split(" ");
    /** @param {string} word */
    const asked = (word) => terms.some((term) => folded(word).match(term));
    const start = Math.max(0, all.findIndex(asked) - 6);
    const shown = all.slice(start, start + 20).flatMap((word) => {
      const isolated = /^[-−+]\d/.test(word) ? element("bdi", word) : word;
      return [asked(word) ? element("mark", isolated) : isolated, " "];
    });
    return element("p", start ? "… " : "", ...shown, start + 20 < all.length ? "…" : "");
  };

  /**
   * @param {string} tag
   * @param {(Node | string)[]} children
   */
  const element = (tag, ...children) => {
    const made = document.createElement(tag);
    made.append(...children);
    return made;
  };

  const search = () => {
    if (!index) return;
    const patterns = folded(box.value).split(" ").filter(Boolean).map(pattern);
    const terms = patterns.map((each) => new RegExp(`(?:^| )${each}`, "g"));
    const phrase = new RegExp(`(?:^| )${patterns.join("\\S* ")}`, "g");
    const found = (terms.length ? index : [])
      .map((section) => ({ entry: section.entry, score: score(section, terms, phrase) }))
      .filter((each) => each.score)
      .sort((a, b) => b.score - a.score);
    const items = found.slice(0, MOST_RESULTS).map(({ entry }) => {
      const link = element("a", entry.heading || entry.page);
      link.setAttribute("href", entry.link);
      return element("li", link, element("small", entry.heading && entry.page), excerpt(entry.text, terms));
    });
    results.replaceChildren(...items);
    status.textContent = !terms.length
      ? ""
      : found.length
        ? `${words.found} ${found.length}`
        : `${words.none}`;
  };

  const loadIndex = () => {
    const script = Object.assign(document.createElement("script"), { src: words.index });
    script.addEventListener("error", () => (status.textContent = `${words.failed}`));
    document.head.append(script);
  };

  document.addEventListener("search-index", (event) => {
    index = /** @type {CustomEvent<SearchEntry[]>} */ (event).detail.map((entry) => ({
      entry,
      page: folded(entry.page),
      heading: folded(entry.heading),
      text: folded(entry.text),
    }));
    search();
  });
  document.getElementById("open-search")?.addEventListener("click", () => {
    dialog.showModal();
    box.select();
    if (!index) loadIndex();
  });
  box.addEventListener("input", search);
  box.addEventListener("keydown", (event) => {
    // Enter puts a phone's keyboard away. Escape would otherwise only empty the box.
    if (event.key === "Enter") results.querySelector("a")?.focus();
    else if (event.key === "Escape") dialog.close();
    else return;
    event.preventDefault();
  });
  dialog.addEventListener("click", (event) => {
    if (/** @type {Element} */ (event.target).closest("a, button")) dialog.close();
  });
}
