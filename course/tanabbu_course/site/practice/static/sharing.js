// In a folder, Firefox keeps each file's storage apart. So each page trades entries with one small file in a
// hidden frame, memory.html, whose storage is the same whichever page holds it.
if (location.protocol === "file:") {
  if (location.pathname.endsWith("/memory.html")) {
    addEventListener("message", (event) => {
      if (event.source !== parent || parent === window) return;
      Memory.merge(event.data.entries);
      if (event.data.answer) parent.postMessage({ entries: Memory.entries() }, "*");
    });
  } else {
    const frame = Object.assign(document.createElement("iframe"), {
      hidden: true,
      src: "../assets/memory.html",
    });
    /** @param {object} message */
    const send = (message) => frame.contentWindow?.postMessage(message, "*");
    const trade = () => send({ entries: Memory.entries(), answer: true });
    frame.addEventListener("load", trade);
    addEventListener("pageshow", (event) => event.persisted && trade());
    document.addEventListener("visibilitychange", () => document.hidden || trade());
    addEventListener("tanabbu-saved", (event) =>
      send({ entries: /** @type {CustomEvent} */ (event).detail }),
    );
    addEventListener(
      "message",
      (event) => event.source === frame.contentWindow && Memory.merge(event.data.entries),
    );
    document.body.append(frame);
  }
}
