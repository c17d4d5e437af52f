// A student's own data, by the rule of variants/own_data.py and scoring/identity.py.

/** @typedef {{series: number[][], spread: number, companions: Record<string, number[]>[]}} Draw A spread of 0 is the same data for all. */

/* exported OwnData */
const OwnData = (() => {
  const MODULUS = 2147483647;
  const MULTIPLIER = 48271;

  /** The CRC-32 of zip files. @param {string} text */
  function crc32(text) {
    let crc = -1;
    for (const byte of new TextEncoder().encode(text)) {
      crc ^= byte;
      for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
    }
    return ~crc >>> 0;
  }

  /** One spelling for each student number; empty if there is none. @param {string} typed */
  function normalNumber(typed) {
    const kept = Figures.fold(typed).replace(/[^\p{L}\p{N}]/gu, "");
    return kept.replace(/^0+/, "") || kept.slice(0, 1);
  }

  /** The rows of the data by name: `y`, and any beside it. @param {Draw} draw @param {string} seed @returns {Record<string, number[]>} */
  function drawn(draw, seed) {
    let state = (crc32(seed) % (MODULUS - 1)) + 1;
    const next = () => (state = (state * MULTIPLIER) % MODULUS);
    const place = next() % draw.series.length;
    const y = draw.series[place].map((value) => value + (draw.spread ? next() % draw.spread : 0));
    return { y, ...draw.companions[place] };
  }

  return { crc32, drawn, normalNumber };
})();
