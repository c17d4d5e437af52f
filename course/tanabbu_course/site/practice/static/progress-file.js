// Saves all that is remembered to a file, loads such a file, or erases it all.
{
  const KIND = "tanabbu-progress";
  // More than a browser stores for a site.
  const LARGEST = 1e7;
  const chosen = /** @type {HTMLInputElement} */ (Page.byId("chosen"));

  const kept = () => Object.fromEntries(Object.entries(Memory.entries()).filter(([, entry]) => entry.value));

  /** @param {string} key @param {Record<string, string | number>} values */
  const tell = (key, values = {}) => {
    dispatchEvent(new Event("tanabbu-changed"));
    Page.byId("news").textContent = Page.sentence(key, values);
  };

  /** Add a file's entries to ours; where both have one, the later stays. Gives the news. @param {string} text */
  const load = (text) => {
    let file;
    try {
      file = JSON.parse(text);
    } catch {
      return "not_ours";
    }
    if (file?.kind !== KIND) return "not_ours";
    if (file.format > Memory.FORMAT) return "newer";
    const theirs = Object.entries(file.entries ?? { missing: null });
    if (!theirs.every(([, entry]) => Memory.isEntry(entry))) return "not_ours";
    if (theirs.some(([, entry]) => entry.format > Memory.FORMAT)) return "newer";
    const ours = kept();
    for (const [name, entry] of theirs)
      if (entry.value && entry.saved > (ours[name]?.saved ?? 0)) Memory.set(name, entry.value, entry.saved);
    return "loaded";
  };

  Page.byId("save").addEventListener("click", () => {
    const text = JSON.stringify({ kind: KIND, format: Memory.FORMAT, entries: kept() });
    const href = URL.createObjectURL(new Blob([text], { type: "application/json" }));
    const download = `${KIND}-${new Date().toISOString().slice(0, 10)}.json`;
    Object.assign(document.createElement("a"), { href, download }).click();
    tell("saved", { file: `\u2066${download}\u2069` });
  });
  Page.byId("load").addEventListener("click", () => chosen.click());
  chosen.addEventListener("change", async () => {
    const file = chosen.files?.[0];
    if (file) tell(file.size > LARGEST ? "not_ours" : load(await file.text().catch(() => "")));
    chosen.value = "";
  });
  Page.byId("erase").addEventListener("click", () => {
    if (!confirm(Page.sentence("erase_now"))) return;
    for (const name of Object.keys(kept())) Memory.set(name, null);
    tell("erased");
  });
}
