// What the student has done, kept in the browser. Each thing has its own entry, so two tabs never undo each
// other's work. Where the browser allows no storage, entries last until the page is left.

/** @typedef {{format: number, saved: number, value: object | null}} Entry A forgotten one holds null. */

/* exported Memory */
const Memory = (() => {
  const FORMAT = 1;
  const PREFIX = "tanabbu/";
  /** @type {Map<string, Entry>} */
  const unkept = new Map();

  /** @param {any} entry @returns {entry is Entry} */
  const isEntry = (entry) =>
    Number.isInteger(entry?.format) && Number.isFinite(entry.saved) && typeof entry.value === "object";

  /** @param {string} name @returns {Entry | undefined} */
  function entry(name) {
    try {
      const found = unkept.get(name) ?? JSON.parse(localStorage.getItem(PREFIX + name) ?? "");
      return isEntry(found) ? found : undefined;
    } catch {
      return undefined;
    }
  }

  /** @returns {Record<string, Entry>} */
  function entries() {
    const names = [...unkept.keys()];
    try {
      for (const key of Object.keys(localStorage))
        if (key.startsWith(PREFIX)) names.push(key.slice(PREFIX.length));
    } catch {
      // There are only the unkept ones.
    }
    return Object.fromEntries(names.map((name) => [name, entry(name)]).filter(([, found]) => found));
  }

  /** Show the page's `[data-unkept]` warnings if something was not stored, or would not be. */
  function warn() {
    let works = !unkept.size;
    try {
      localStorage.setItem("tanabbu-probe", "");
      localStorage.removeItem("tanabbu-probe");
    } catch {
      works = false;
    }
    for (const warning of document.querySelectorAll("[data-unkept]"))
      warning.toggleAttribute("hidden", works);
  }

  /** @param {string} name @param {Entry} written */
  function write(name, written) {
    try {
      if ((entry(name)?.format ?? 0) > FORMAT) throw new Error("A newer version's entry is left as it is.");
      localStorage.setItem(PREFIX + name, JSON.stringify(written));
      unkept.delete(name);
    } catch {
      unkept.set(name, written);
      warn();
    }
  }

  /**
   * What is remembered under a name. A field that is missing, or of another kind, is taken from `blank`.
   * @template {object} T
   * @param {string} name @param {T} blank @returns {T}
   */
  function get(name, blank) {
    const found = entry(name);
    const value = /** @type {Record<string, unknown>} */ ((found?.format === FORMAT && found.value) || {});
    /** @param {unknown} field */
    const kind = (field) => Object.prototype.toString.call(field);
    const fields = Object.entries(blank).map(([key, usual]) => [
      key,
      kind(value[key]) === kind(usual) ? value[key] : usual,
    ]);
    return Object.fromEntries(fields);
  }

  /** @param {string} name @param {object | null} value @param {number} when */
  function set(name, value, when = Date.now()) {
    const written = { format: FORMAT, saved: Math.max(when, (entry(name)?.saved ?? 0) + 1), value };
    write(name, written);
    dispatchEvent(new CustomEvent("tanabbu-saved", { detail: { [name]: written } }));
  }

  /** Take the entries that are later than ours. @param {Record<string, unknown>} theirs */
  function merge(theirs) {
    const later = Object.entries(theirs).filter(
      ([name, other]) => isEntry(other) && other.saved > (entry(name)?.saved ?? 0),
    );
    for (const [name, other] of later) write(name, /** @type {Entry} */ (other));
    if (later.length) dispatchEvent(new Event("tanabbu-changed"));
  }

  /** Draw now, and again when another page may have changed something. @param {Element} place @param {() => void} draw */
  function follow(place, draw) {
    const redraw = () => place.isConnected && draw();
    addEventListener("storage", (event) => event.key?.startsWith(PREFIX) && redraw());
    addEventListener("pageshow", (event) => event.persisted && redraw());
    addEventListener("tanabbu-changed", redraw);
    draw();
    warn();
  }

  return { FORMAT, entries, follow, get, isEntry, merge, set };
})();
