// Work kept on the device, for each student apart. Where the browser refuses, it lasts until the page is closed.

/* exported SavedWork */
class SavedWork {
  /** @param {string} prefix Begins every key, and holds the format's version. @param {(kept: boolean) => void} tell */
  constructor(prefix, tell) {
    this.prefix = prefix;
    this.tell = tell;
    /** What the browser would not keep. @type {Map<string, Fields | null>} */
    this.unsaved = new Map();
    this.put("trial", { trial: [] });
    this.put("trial", null);
  }

  /** @param {string} key @returns {Fields | null} */
  get(key) {
    if (this.unsaved.has(key)) return this.unsaved.get(key) ?? null;
    try {
      return JSON.parse(localStorage.getItem(this.prefix + key) ?? "null");
    } catch {
      return null;
    }
  }

  /** @param {string} key @param {Fields | null} fields Null removes it. */
  put(key, fields) {
    try {
      if (fields) localStorage.setItem(this.prefix + key, JSON.stringify(fields));
      else localStorage.removeItem(this.prefix + key);
      // A full store still lets things be removed, which says nothing of whether it keeps them.
      if (fields || key !== "trial") this.unsaved.delete(key);
    } catch {
      this.unsaved.set(key, fields);
    }
    if (key !== "trial" && fields && !this.unsaved.has(key)) this.unsaved.delete("trial");
    this.tell(this.unsaved.size === 0);
  }
}
