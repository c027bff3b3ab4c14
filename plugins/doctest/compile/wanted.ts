import { mend, transpile } from "../extract/syntax.ts";

const MONTH = "(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)";
const TIME = String.raw`\d\d?:\d\d(?::\d\d(?:\.\d+)?)?`;
/** A date as `toString` or `toISOString` writes it, without quotes. */
const DATE = new RegExp(
  String.raw`(?:[A-Z][a-z]+,? )?(${MONTH})[a-z]* (\d\d?,? \d{4}(?:,? ${TIME})?(?: (?:GMT|UTC)(?:[-+]\d{4})?)?)(?: \([A-Z][\w ]*\))?|\d{4}-\d\d-\d\dT${TIME}(?:Z|[-+]\d\d:\d\d)?`,
  "g",
);
/** Text that parses, but not as what it means. */
const NOT_CODE = [
  /^\d+(?:-\d+)+$|^0\d/, // A date, a range or a padded number.
  /^~|^(?:true|false)\s*[|/]/, // An approximation, or a choice.
  /^(?:[-\d.]+|true|false|null|undefined|\[.*\]|\{.*\}|'.*'|".*")\s+\(/s, // A value and a remark.
];

function toArray(text: string): string | undefined {
  try {
    return transpile(`$wanted = [${text}\n]`).replace(/^\$wanted = /, "");
  } catch {
    return undefined;
  }
}

function withDates(text: string): string {
  return text.replace(
    DATE,
    (date, month, rest) => `new Date("${month ? `${month} ${rest}` : date}")`,
  );
}

/**
 * Compiles an expected text to an array literal of its values, if it is code. Commas give several,
 * as for the arguments of `console.log`.
 */
export function compileWanted(expected: string): string | undefined {
  const text = mend(expected)
    .replace(/^[“‘](.*)[”’]$/, (_, content) => JSON.stringify(content))
    .replace(/(?:[;,]|(?<!\.)\.)$/, "");
  if (text === "" || NOT_CODE.some((pattern) => pattern.test(text))) return undefined;
  const code = toArray(text) ?? toArray(withDates(text));
  // The transpiler would bring in helpers for JSX, which here is printed markup.
  return code?.startsWith("[") ? code : undefined;
}
