import type { Observation } from "../worker/protocol.ts";

const STRING = /"(?:[^"\\\n]|\\.)*"|(?<![\p{L}\d])'(?:[^'\\\n]|\\.)*'|`[^`]*`/gu;
const INNERMOST_GROUP = /\([^()[\]{}]*\)|\[[^()[\]{}]*\]|\{[^()[\]{}]*\}/g;
const MAX_NESTING = 100;
/** Stands for a part of the text that has been found to be a value. */
const VALUE = "\uffff";

const LEAD =
  /^(?:logs?|prints?|outputs?|returns?|resolves?|yields?|shows?|function|e\.g\.|i\.e\.)(?!\w)/i;
const GRAMMAR =
  /(?:^|\s)(?:an?|the|of|or|to|in|on|if|as|is|are|for|with|when|some|something|whatever|depends|varies|random|same|about|nothing|string|number|boolean)(?:\s|$)/i;
const REMARK = /\s\([^()]*\b[a-z]{2,}\b[^()]*\)[.;]?$/;
const TYPE =
  /\w\?:|\w\[\]|:\s*(?:number|string|boolean|unknown|any)\b|^(?:true|false)\s*[|/]\s*(?:true|false)$/;
const WORD = /^\S+$/;
const RANGE = /^\d+(?:\.\.|[-–])\d+$/;
const KEYWORD = /\b(?:true|false|null|undefined|NaN|Infinity|Invalid Date|new)\b|\b\d[\w.:+-]*/g;
const NAMED_GROUP = new RegExp(`(?:[\\w$.]+|\\b[A-Z][\\w$.]* )${VALUE}`, "g");

/** Whether a text is shaped like printed values, with no words around them. */
function looksLikeValue(expected: string): boolean {
  let rest = expected.replace(STRING, VALUE);
  if (TYPE.test(rest) || REMARK.test(rest.replace(KEYWORD, VALUE))) return false;
  for (let depth = 0, before = ""; before !== rest && depth < MAX_NESTING; depth++) {
    [before, rest] = [rest, rest.replace(INNERMOST_GROUP, VALUE)];
  }
  // A bracket or a quote that is never closed is a slip in a value.
  if (/^[[{"']/.test(rest)) return true;
  rest = rest.replace(NAMED_GROUP, VALUE).replace(KEYWORD, VALUE);
  return rest.includes(VALUE) && !/[\p{L}=~≈<>?]/u.test(rest);
}

function wordsOf(text: string): string[] {
  return text.slice(0, 2000).match(/[\p{L}\d]+/gu) ?? [];
}

/** Whether two texts have at least half of their words in common. */
function resembles(expected: string, got: string): boolean {
  const [ours, theirs] = [wordsOf(expected), wordsOf(got)];
  const shared = ours.filter((word) => theirs.includes(word)).length;
  return shared > 0 && 2 * shared >= Math.max(ours.length, theirs.length);
}

/**
 * Whether the text of a result comment, which is no code and does not match, only describes the
 * result. If not, it is a wrong printed form. `forms` are the right ones.
 */
export function isProse(
  expected: string,
  observation: Observation,
  forms: readonly string[],
): boolean {
  if (/^[\s.…?]*$/.test(expected)) return true;
  if (RANGE.test(expected) && observation.text === undefined) return true;
  // "Output" introduces a description, unless the result itself starts with that word.
  const lead = LEAD.exec(expected)?.[0];
  if (lead && !forms.some((form) => form.startsWith(lead))) return true;
  // One capitalised word names the kind of an object.
  if (observation.hasObject && /^[A-Z][a-z]\w*$/.test(expected) && !observation.text) return true;
  if (looksLikeValue(expected.slice(0, 100_000))) return false;
  const isText = observation.isString || observation.text !== undefined || observation.hasObject;
  const startsAsValue = /^["'`[{]/.test(expected) || REMARK.test(expected);
  const grammar = GRAMMAR.exec(expected)?.[0];
  if (grammar && !forms.some((form) => form.includes(grammar))) return true;
  if (isText && !startsAsValue && forms.some((form) => resembles(expected, form))) return false;
  // One bare word in place of a string of one word is meant to be that string.
  if (observation.isString && WORD.test(expected) && WORD.test(observation.text ?? ""))
    return false;
  const printedText = observation.prints && observation.isString;
  return !printedText || GRAMMAR.test(expected) || REMARK.test(expected) || /^["'`]/.test(expected);
}
