// The text that is handed in. pages/hand_in.py describes it, and reads it.

/** @typedef {Record<string, string[]>} Fields What each name has in the form, in order. */
/** @typedef {{assignment: string, saved: string, fields: Fields}} Work */

/* exported HandIn */
const HandIn = (() => {
  const NAME = "TANABBU";
  const TAIL = `.END.${NAME}`;

  /** @param {string} body */
  const checksum = (body) => OwnData.crc32(body).toString(16).padStart(8, "0");

  /** @param {Work} work @param {number} format */
  function written(work, format) {
    // JSON would spell out half of an emoji that was cut in two, which no reader takes.
    const whole = JSON.stringify(work, (_, value) =>
      typeof value === "string" ? value.replace(/\p{Surrogate}/gu, "") : value,
    );
    const body = btoa(
      Array.from(new TextEncoder().encode(whole), (byte) => String.fromCharCode(byte)).join(""),
    );
    const lines = body.match(/.{1,60}/g) ?? [];
    return [`${NAME}.${format}.${body.length}.${checksum(body)}.`, ...lines, TAIL].join("\n");
  }

  /** The work in a text; null if it is cut off or altered. @param {string} text @param {number} format @returns {Work | null} */
  function opened(text, format) {
    const plain = text.replace(/<[^<>]*>|&nbsp;|[^!-~]/g, "");
    const found = plain.match(String.raw`${NAME}\.${format}\.\d+\.(\w{8})\.([\w+/=]*)${TAIL}`);
    if (!found || checksum(found[2]) !== found[1]) return null;
    return JSON.parse(
      new TextDecoder().decode(Uint8Array.from(atob(found[2]), (byte) => byte.charCodeAt(0))),
    );
  }

  /** @param {string} name @param {string} text */
  function download(name, text) {
    const link = document.createElement("a");
    link.href = URL.createObjectURL(new Blob([text], { type: "text/plain;charset=utf-8" }));
    link.download = name;
    link.click();
  }

  return { download, opened, written };
})();
