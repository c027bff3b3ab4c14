/** Code must run as it is written: nothing is dropped as dead or unused, and nothing is inlined. */
export const AS_WRITTEN = {
  target: "bun",
  deadCodeElimination: false,
  trimUnusedImports: false,
  logLevel: "error",
} as const;

const MARK = "$sage$free$name";
const WORD = /[\w$\u0080-\uffff]+/g;
/** Words that the transpiler would replace, although they name no variable. */
const KEYWORDS = ["this", "null", "true", "false", "arguments"];

function identifiersIn(word: string): string[] {
  if (/^[\w$]+$/.test(word)) return /^\d/.test(word) ? [] : [word];
  return word.match(/[\p{ID_Start}$_][\p{ID_Continue}$]*/gu) ?? [];
}

/**
 * Whether code uses a variable that it does not declare, other than the known ones. Bun's
 * transpiler replaces a defined name just where it is unbound, so every word is defined as a mark.
 * It throws if the code does not parse.
 */
export function hasFreeName(
  source: string,
  isKnown: (name: string) => boolean,
  loader: Bun.JavaScriptLoader = "ts",
): boolean {
  const names = [...new Set(source.match(WORD))]
    .flatMap(identifiersIn)
    .filter((name) => !KEYWORDS.includes(name) && !isKnown(name));
  if (names.length === 0) return false;
  const define = Object.fromEntries(names.map((name) => [name, MARK]));
  return new Bun.Transpiler({ ...AS_WRITTEN, loader, define }).transformSync(source).includes(MARK);
}
