const utf16 = (text) => Buffer.from(text, "utf16le");

/** Ways to save a text that change no word of it. */
export const ENCODINGS = {
  "a BOM": (text) => `\ufeff${text}`,
  "UTF-16": (text) => utf16(`\ufeff${text}`),
  "big-endian UTF-16 without a BOM": (text) => utf16(text).swap16(),
  "Latin-1": (text) => Buffer.from(text, "latin1"),
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
  "no final newline": (text) => text.trimEnd(),
};

/** Each way in which people save, type or paste a file. Every reader of text is held to them all. */
export const FORMS = {
  ...ENCODINGS,
  CR: (text) => text.replaceAll("\n", "\r"),
  tabs: (text) => text.replaceAll(" ", "\t").replaceAll("\n", "\t\n"),
  "blank rows": (text) => `\n${text.replaceAll("\n", "\n \n")}`,
  "a Unicode minus": (text) => text.replace(/-(?=\d|VERSION)/g, "\u2212"),
  "non-breaking spaces": (text) => text.replaceAll(" ", "\u00a0").replaceAll("\n", "\u00a0\n"),
};
