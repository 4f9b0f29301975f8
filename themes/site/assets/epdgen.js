// What the pages' scripts share. They are classic scripts, because modules do not load from disk.
"use strict";

// Material does this too, but only once the page has been drawn.
document.documentElement.classList.replace("no-js", "js");

const epdgen = {
  // Today on the reader's calendar, as YYYY-MM-DD.
  today: new Date(Date.now() - new Date().getTimezoneOffset() * 6e4).toISOString().slice(0, 10),

  element(tag, properties, ...children) {
    const element = Object.assign(document.createElement(tag), properties);
    element.append(...children);
    return element;
  },

  fill: (text, values) => text.replace(/\{(\w+)\}/g, (_, name) => values[name]),

  // Keep the page's state in its address.
  remember(pairs) {
    const query = new URLSearchParams(pairs.filter(([, value]) => value)).toString();
    try {
      history.replaceState(null, "", location.pathname + (query && "?" + query) + location.hash);
    } catch {
      // Safari limits how often; the next change catches up.
    }
  },

  // NaN unless it is plain. 1,500 is refused where a comma is not the decimal mark, and 1.500 where it is.
  readNumber(text, mark) {
    const digits = text.replace(/\s/g, "");
    if (mark !== "." && /^[1-9]\d{0,2}\.\d{3}$/.test(digits)) return NaN;
    const plain = digits.replace(mark, ".");
    return /^(\d{1,15}(\.\d*)?|\.\d+)$/.test(plain) ? Number(plain) : NaN;
  },

  // As the declaration prints it: a tie rounds away from zero, whichever side of it the binary value lies.
  writeNumber(value, style) {
    if (value === 0 && style.zero) return style.zero;
    const nudged = Number(value.toPrecision(12)) * (1 + 1e-14);
    const [digits, exponent] = nudged.toExponential(style.digits - 1).split("e");
    return `${digits.replace(".", style.mark)}E${exponent[0]}${exponent.slice(1).padStart(2, "0")}`;
  },

  // The same rounding without an exponent, unless the zeros would be past counting.
  writePlain(value, style) {
    const size = Math.abs(value);
    if (size && (size < 1e-9 || size >= 1e12)) return epdgen.writeNumber(value, style);
    const nudged = Number(value.toPrecision(12)) * (1 + 1e-14) || 0;
    const text = nudged.toLocaleString("en-US", { maximumSignificantDigits: style.digits });
    return text.replaceAll(",", "\u202f").replace(".", style.mark);
  },

  // Without the noise that binary arithmetic leaves in the last digits.
  tidy: (value) => Number(value.toPrecision(15)),

  saveCsv(name, rows) {
    const cell = (value) => {
      if (typeof value === "number") return String(value);
      // A spreadsheet would run such text as a formula.
      const formula = /^\s*[=+\-@]/.test(value) && !/^-?[\d.,]*(E[+-]?\d+)?$/.test(value);
      return `"${formula ? "'" : ""}${value.replaceAll('"', '""')}"`;
    };
    const text = rows.map((row) => row.map(cell).join(",") + "\r\n").join("");
    const href = URL.createObjectURL(new Blob(["\ufeff", text], { type: "text/csv" }));
    epdgen.element("a", { href, download: `${name}.csv` }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60000);
  },
};
