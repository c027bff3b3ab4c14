import { InputError, type SourceLocation } from "../../../core/mod.ts";

const MAX_NESTING = 64;
const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "{": "}" };

export function words(text: string): string[] {
  return text.match(/\S+/g) ?? [];
}

function matches(pattern: string, word: string): boolean {
  const wildcard = pattern.indexOf("%");
  if (wildcard < 0) return pattern === word;
  const [start, end] = [pattern.slice(0, wildcard), pattern.slice(wildcard + 1)];
  return word.length >= pattern.length - 1 && word.startsWith(start) && word.endsWith(end);
}

function filter(patterns: string, text: string, keep: boolean): string {
  const wanted = words(patterns);
  return words(text)
    .filter((word) => wanted.some((pattern) => matches(pattern, word)) === keep)
    .join(" ");
}

type MakeFunction = (...args: string[]) => string;

const FUNCTIONS = new Map<string, MakeFunction>([
  ["findstring", (needle, text = "") => (text.includes(needle) ? needle : "")],
  ["filter", (patterns, text = "") => filter(patterns, text, true)],
  ["filter-out", (patterns, text = "") => filter(patterns, text, false)],
  ["if", (condition, then = "", otherwise = "") => (condition.trim() ? then : otherwise)],
  ["and", (...args) => (args.every((arg) => arg.trim()) ? args[args.length - 1].trim() : "")],
  ["or", (...args) => args.find((arg) => arg.trim())?.trim() ?? ""],
  ["strip", (text) => words(text).join(" ")],
  ["wildcard", (text) => text],
]);

/** Expands the variables and the functions of a line of make text, innermost first. */
export function expandMakeText(
  line: string,
  variable: (name: string) => string,
  place: SourceLocation,
): string {
  // Nearly every line has plain variables only, and need not be read character by character.
  if (!/\$(?!\(\w+\))/.test(line)) return line.replace(/\$\((\w+)\)/g, (_, name) => variable(name));
  /** The references that are open at this point, each with its comma-separated parts so far. */
  const open: { closer: string; column: number; parts: string[] }[] = [];
  let parts = [""];
  for (let index = 0; index < line.length; index++) {
    const character = line[index];
    let text = character;
    if (character === "$") {
      const closer = CLOSERS[line[++index]];
      const here = { ...place, column: index };
      if (!closer) throw new InputError('expected "(" after "$"', here);
      if (open.length === MAX_NESTING) {
        throw new InputError(`macros nest more than ${MAX_NESTING} deep`, here);
      }
      open.push({ closer, column: index, parts });
      [parts, text] = [[""], ""];
    } else if (character === "," && open.length > 0) {
      parts.push("");
      text = "";
    } else if (character === open.at(-1)?.closer) {
      const outer = open.pop() as (typeof open)[number];
      text = evaluate(parts, variable, { ...place, column: outer.column });
      parts = outer.parts;
    }
    parts[parts.length - 1] += text;
  }
  if (open.length === 0) return parts[0];
  const { closer, column } = open[0];
  throw new InputError(`this macro lacks its "${closer}"`, { ...place, column });
}

function evaluate(
  [first, ...rest]: string[],
  variable: (name: string) => string,
  place: SourceLocation,
): string {
  const call = /^(\S+)\s+(.*)$/s.exec(first);
  if (!call) return variable([first, ...rest].join(","));
  const apply = FUNCTIONS.get(call[1]);
  if (apply && rest.length < MAX_NESTING) return apply(call[2], ...rest);
  const hint = `The functions here are: ${[...FUNCTIONS.keys()].join(", ")}.`;
  throw new InputError(`cannot evaluate the make function "${call[1]}"`, { ...place, hint });
}
