// Reads one typed figure, as marking/typed_figures.py does. tests/browser/typed_figures.json tests both.

/** @typedef {{value: number, decimals: number | null}} Figure A calculated figure has no typed decimals. */

/* exported Figures */
const Figures = (() => {
  const INVISIBLE = /[\u00ad\u061c\u200b-\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]/g;
  /** @type {Record<string, string>} */
  const WIDE = { "．": ".", "，": ",", "－": "-", "＋": "+", "％": "%" };
  /** @type {Record<string, string>} */
  const SIGNS = { "×": "*", "÷": "/", "^": "**", "…": "...", "،": ",", "؛": ";", "≈": "=", "٪": "%" };
  /** @type {Record<string, string>} */
  const SAME_LETTER = { ة: "ه", ى: "ي", ی: "ي", ک: "ك", ٱ: "ا", ـ: "", "’": "'" };
  const UNIT = String.raw`(?:%|\$|€|£|DZD|DA|EUR|USD|دينار|د\.?\s?ج\.?)`;
  const AROUND = new RegExp(String.raw`^([-+]?)\s*${UNIT}\s*|\s*${UNIT}$`, "gi");
  const WORD = String.raw`[\p{L}\p{Nl}\p{No}]+`;
  const WORDS = String.raw`${WORD}(?:[ ./]+${WORD})*\.?`;
  const WITH_UNIT = new RegExp(
    String.raw`^(?:${WORDS} +(?![-+] ))?([-+(\d].*?[\d)%]|\d) *(?:${WORDS}|\(${WORDS}\))?$`,
    "u",
  );
  const OF_THE_FIGURE = /سالب|ناقص|نصف|ربع|جذر|\b(?:minus|moins|negati\w*|half|demi\w*|sqrt|ln|log|not)\b/;
  const RAISED_OR_FRACTION = /[\d)] *[²³¹¼-¾\u2070-\u207f\u2150-\u215e]/;
  const PERCENT = /%|per ?cent|pour ?cent|(?:بال|في ال)ما?يه/;
  const LONGEST = 300;
  const LARGEST = 1e100;

  /** Western digits, plain spaces and hyphens, no direction marks. @param {string} text */
  const clean = (text) =>
    text
      .replace(INVISIBLE, "")
      .replace(/[\u00a0\u2007\u2009\u202f\u3000]/g, " ")
      .replace(/[\u2010-\u2014\u2212]/g, "-")
      .replace(/[．，－＋％]/g, (sign) => WIDE[sign])
      .replace(/[٠-٩۰-۹０-９]/g, (digit) => String(digit.charCodeAt(0) % 16))
      .trim();

  /** For comparing words: without case, accents, hamzas or vowel marks. @param {string} text */
  const fold = (text) =>
    clean(text)
      .normalize("NFKD")
      .replace(/\p{Mn}/gu, "")
      .replace(/[ةىیکٱـ’]/g, (letter) => SAME_LETTER[letter])
      .toLowerCase()
      .replace(/\s+/g, " ");

  /** @param {string} text */
  const tidy = (text) =>
    clean(text)
      .replace(/[×÷^…،؛≈٪]/g, (sign) => SIGNS[sign])
      .replace(/(^|[^.])\.{3}(?=\s*[-+]?\d)|(\d)\s*\.{3}(?!\.)/g, "$1$2")
      .trim();

  /** @param {string} text @returns {[number, string]} */
  function unsigned(text) {
    if (/^\(.*\)$/s.test(text)) return [-1, text.slice(1, -1).trim().replace(AROUND, "$1")];
    const bare = text.replace(AROUND, "$1");
    if (/^[-+]/.test(bare)) return [bare[0] === "-" ? -1 : 1, bare.slice(1).trimStart()];
    // A minus typed in a right-to-left line often ends up after the digits.
    return bare.endsWith("-") ? [-1, bare.slice(0, -1).trimEnd()] : [1, bare];
  }

  /** The number under each decimal mark that it can be read with. @param {string} text @returns {Figure[]} */
  function readings(text) {
    const [sign, digits] = unsigned(text);
    return [".,", ",."].flatMap(([mark, other]) => {
      const whole = String.raw`(\d*|[1-9]\d{0,2}([${other} '’٬])\d{3}(?:\2\d{3})*)`;
      const found = digits.match(String.raw`^${whole}(?:[${mark}٫](\d*))?([eE][-+]?\d+)?$`);
      if (!found || !(found[1] || found[3])) return [];
      const [fraction, power] = [found[3] ?? "", found[4] ?? ""];
      const value = sign * Number(`${found[1].replace(/\D/g, "")}.${fraction || 0}${power}`);
      return Number.isFinite(value) ? [{ value, decimals: power ? null : fraction.length }] : [];
    });
  }

  /** The value of a formula in + - * / ** and brackets; NaN if it is none. @param {string} formula */
  function calculated(formula) {
    /** @type {string[]} */
    const tokens = formula.match(/\*\*|[\d.]+|\S/g) ?? [];
    /** @param {string} sign */
    const takes = (sign) => tokens[0] === sign && Boolean(tokens.shift());
    /** @param {number} value */
    const finite = (value) => (Number.isFinite(value) ? value : NaN);
    /** @returns {number} */
    function signed() {
      if (takes("-")) return -signed();
      if (takes("+")) return signed();
      const base = takes("(") ? sum() * (takes(")") ? 1 : NaN) : Number(tokens.shift());
      // 0 * base keeps a NaN, which the power 0 would turn into 1.
      return takes("**") ? finite(base ** signed()) + 0 * base : base;
    }
    function product() {
      let value = signed();
      while (/^[*/]$/.test(tokens[0]))
        value = finite(tokens.shift() === "*" ? value * signed() : value / signed());
      return value;
    }
    function sum() {
      let value = product();
      while (/^[-+]$/.test(tokens[0])) value = tokens.shift() === "+" ? value + product() : value - product();
      return value;
    }
    const value = sum();
    return tokens.length ? NaN : value;
  }

  /** @param {string} text @returns {Figure[]} */
  function arithmetic(text) {
    const formula = text
      .replace(/(\d)[,٫](?=\d)/g, "$1.")
      .replace(/([\d)]) *(?:[xX](?= *[-+\d(])|(?=\())|(\)) *(?=\d)/g, "$1$2*");
    const value = /^[-+*/\d.() ]+$/.test(formula) ? calculated(formula) : NaN;
    return Number.isFinite(value) ? [{ value, decimals: null }] : [];
  }

  /** @param {string} text */
  function plainValues(text) {
    const inner = /^(\([^()]*\)|\[.*\])$/.test(text) ? text.slice(1, -1).trim() : text;
    const found = [...readings(inner), ...readings(text)];
    const distinct = found.filter(({ value }, at) => found.findIndex((one) => one.value === value) === at);
    return distinct.length ? distinct : arithmetic(inner);
  }

  /** What a typed figure may be: usually one value, two for "1,250", none if it is no figure. @param {string} text */
  function values(text) {
    const working = tidy(text).split("=");
    const figure = working.pop()?.trim() ?? "";
    if (text.length > LONGEST || working.some((member) => /;|,\s/.test(member.trim()))) return [];
    const plain = plainValues(figure);
    if (plain.length || OF_THE_FIGURE.test(fold(figure)) || RAISED_OR_FRACTION.test(figure)) return plain;
    const bare = figure.match(WITH_UNIT);
    return bare ? plainValues(bare[1]) : [];
  }

  /** @param {string} text */
  const isBlank = (text) => /^[.… ]*(?:-|\/|none|null)?[.… ]*$/i.test(clean(text));

  /** The values of a box. Where a ratio is asked, "107%" is 1.07. @param {string} text @param {string} unit */
  function read(text, unit) {
    const found = values(text).filter(({ value }) => Math.abs(value) < LARGEST);
    if (unit !== "ratio" || !PERCENT.test(fold(tidy(text).split("=").pop() ?? ""))) return found;
    return found.map(({ value, decimals }) => ({
      value: Number((value / 100).toPrecision(15)),
      decimals: decimals === null ? null : decimals + 2,
    }));
  }

  return { fold, isBlank, read };
})();
