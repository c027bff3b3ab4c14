const WILDCARD = "...";
const STRING = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'/g;
const ESCAPES: Readonly<Record<string, string>> = { '\\"': '"', "\\'": "'" };

/** A text in which each run of whitespace is one space, and `<BLANKLINE>` is whitespace. */
export function squeeze(text: string): string {
  return text
    .replace(/^[^\S\n]*<BLANKLINE>[^\S\n]*$/gm, "")
    .replace(/\s+/g, " ")
    .trim();
}

export function hasWildcard(text: string): boolean {
  return text.includes(WILDCARD);
}

/** Whether a text is the expected one, in which `...` stands for any text or none. */
export function matchWildcards(expected: string, got: string): boolean {
  if (expected === got) return true;
  const [first, ...rest] = expected.split(WILDCARD);
  if (rest.length === 0 || !got.startsWith(first)) return false;
  // Around a wildcard that stands for nothing, two spaces have become one.
  const padded = ` ${got} `;
  let at = first.length + 1;
  let previous = first;
  for (const [index, piece] of rest.entries()) {
    if (piece.startsWith(" ") && (previous.endsWith(" ") || at === 1)) at--;
    const isLast = index === rest.length - 1;
    if (isLast)
      return piece === "" || (` ${got}`.endsWith(piece) && got.length + 1 - piece.length >= at);
    const found = padded.indexOf(piece, at);
    if (found < 0) return false;
    [at, previous] = [found + piece.length, piece];
  }
  return true;
}

function canonicalCode(code: string): string {
  return code
    .replaceAll("=>", ":")
    .replace(/\s+/g, " ")
    .replace(/(?<![\p{L}\d_]) | (?![\p{L}\d_])/gu, "")
    .replace(/,(?=[\]})])/g, "");
}

/**
 * A printed value without its layout: spacing, trailing commas, the kind of quotes, quotes around
 * keys, and `=>` for `:` in a map. What stands within a string is kept.
 */
export function canonical(printed: string): string {
  let result = "";
  let done = 0;
  for (const { 0: literal, index } of printed.matchAll(STRING)) {
    result += canonicalCode(printed.slice(done, index));
    done = index + literal.length;
    const content = literal.slice(1, -1).replace(/\\./g, (pair) => ESCAPES[pair] ?? pair);
    const isKey = /^(?::| ?=>)/.test(printed.slice(done, done + 3)) && /^[\w$]+$/.test(content);
    result += isKey ? content : `"${content.replaceAll('"', '\\"')}"`;
  }
  return result + canonicalCode(printed.slice(done));
}

/** A printed value without the sizes that its collections show, as in `Set(2) {`. */
export function withoutSizes(printed: string): string {
  return printed.replace(/(?<=[A-Z]\w*)\(\d+\)(?= [[{])/g, "");
}

/** Output without the file and line before each of the core's warnings. */
export function withoutWarningPlaces(output: string): string {
  return output.replace(/^(?:\/.*:\d+|sage): (?=\w*Warning: )/gm, "");
}
