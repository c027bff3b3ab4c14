import { matchWildcards, squeeze } from "./text.ts";

const ERROR_NAME = "(?:[A-Z][\\w.]*)?(?:Error|Exception)";
const THROWS = /^(?:throws?|throwing|raises?|rejects(?: with)?|uncaught)\b:?\s*(?:an?\s+|new\s+)?/i;
const NAMED = new RegExp(`^${ERROR_NAME}(?::|$)`);
const CALLED = new RegExp(`^(${ERROR_NAME})\\(\\s*(["'\`])(.*)\\2\\s*\\)$`);
const TRACEBACK = /^Traceback \(most recent call last\):\n(?:\s.*\n|\.\.\.\n)*/m;
const MENTIONS_ERROR = /\b(?:throws?|thrown|raises?|rejects?|fails?|\w*error|exception)\b/i;
const DENIES_ERROR =
  /\b(?:no|not|never|without)\s+(?:an?\s+)?(?:throw|error|exception|fail)|n't\s+(?:throw|fail)/i;

/** The error that a result comment names, as `Name` or `Name: message`, if it names one. */
export function namedError(expected: string): string | undefined {
  const rest = expected.replace(THROWS, "");
  const called = rest === expected ? null : CALLED.exec(rest);
  if (called) return `${called[1]}: ${called[3]}`;
  return NAMED.test(rest) ? rest : undefined;
}

/** Whether prose says that something is thrown. */
export function speaksOfError(expected: string): boolean {
  return MENTIONS_ERROR.test(expected) && !DENIES_ERROR.test(expected);
}

/** Whether the expected text demands a throw, so that no value can meet it. */
export function demandsThrow(expected: string): boolean {
  return THROWS.test(expected) && (namedError(expected) !== undefined || /^\w+$/.test(expected));
}

/** Whether a text is the error that was thrown. It must give the name: a wildcard cannot. */
export function matchesError(expected: string, thrown: string): boolean {
  const [wanted, got] = [expected, thrown].map((text) => squeeze(text).replace(/^Uncaught:? /, ""));
  const [name] = got.split(": ", 1);
  return wanted === name || (wanted.startsWith(name) && matchWildcards(wanted, got));
}

/**
 * Whether the answer to a prompt is the error that was thrown. What was printed before it may be
 * left out, and so may Python's traceback, but if it is written it must be right.
 */
export function endsInError(expected: string, outputs: readonly string[], thrown: string): boolean {
  const lines = expected.replace(TRACEBACK, "").split("\n");
  return lines.some((_, index) => {
    if (!matchesError(lines.slice(index).join("\n"), thrown)) return false;
    const before = squeeze(lines.slice(0, index).join("\n"));
    return before === "" || outputs.some((output) => matchWildcards(before, squeeze(output)));
  });
}
