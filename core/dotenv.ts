import { InputError } from "./errors.ts";
import { readText } from "./text.ts";
import type { Variables } from "./types.ts";

/** Linux starts no program with a longer one. */
const LONGEST_VALUE = 131_072;
/** The most bytes of a file, and the most characters that its variables may stand for. */
const LARGEST = 2 ** 20;
const SKIPPED = /[^\S\n]*(?:#[^\n]*)?(?:\n|$)/y;
const NAME = /[^\S\n]*(?:export[^\S\n]+)?([A-Za-z_][\w.-]*)[^\S\n]*=[^\S\n]*/y;
const UNQUOTED = /[^\n]*/y;
/** A fallback that is never closed matches too, so that the rest of it is not searched again. */
const EXPANDED = /\\([\s\S])|\$\{(\w+)(?:\}|:-([^}]*)\}?)|\$([A-Za-z_]\w*)/g;
const ESCAPES: Variables = { n: "\n", r: "\r", t: "\t", '"': '"', "\\": "\\", $: "$" };

function closingQuote(text: string, opening: number): number {
  for (let index = opening + 1; index < text.length; index++) {
    if (text[index] === text[opening]) return index;
    if (text[index] === "\\" && text[opening] === '"') index++;
  }
  return -1;
}

/**
 * Reads the `NAME=value` lines of a decoded `.env` file. `$NAME` stands for a variable of `outer`,
 * else for one of an earlier line. Single quotes and backticks keep their text as it is.
 */
export function parseDotenv(text: string, file: string, outer: Variables = {}): Variables {
  const values = new Map<string, string>();
  let offset = 0;
  let expanded = 0;

  function take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = offset;
    const match = pattern.exec(text);
    if (match) offset = pattern.lastIndex;
    return match;
  }

  function fail(reason: string): never {
    const lines = text.slice(0, offset).split("\n");
    const column = lines[lines.length - 1].length + 1;
    throw new InputError(reason, { file, line: lines.length, column });
  }

  function expand(value: string, escapes: Variables): string {
    return value.replace(EXPANDED, (whole, escaped, braced, fallback, bare) => {
      if (escaped !== undefined) return escapes[escaped] ?? whole;
      if (braced && !whole.endsWith("}")) return whole;
      const name = braced ?? bare;
      const found = Object.hasOwn(outer, name) ? outer[name] : values.get(name);
      expanded += found?.length ?? 0;
      if (expanded > LARGEST) fail(`the variables stand for more than ${LARGEST} characters`);
      return found || (fallback ?? "");
    });
  }

  function readValue(): string {
    const quote = text[offset] ?? "";
    if (/[“”„‘’]/.test(quote)) fail(`${quote} is a typographic quote: write " or '`);
    if (!/["'`]/.test(quote)) {
      // The character before the value tells `A= #comment` from `A=#fff`.
      const line = text[offset - 1] + (take(UNQUOTED)?.[0] ?? "");
      return expand(line.split(/\s#/, 1)[0].slice(1).trim(), { $: "$" });
    }
    const end = closingQuote(text, offset);
    if (end < 0) fail(`this ${quote} is never closed`);
    const value = text.slice(offset + 1, end);
    offset = end + 1;
    if (!take(SKIPPED)) fail("found text after the closing quote");
    return quote === '"' ? expand(value, ESCAPES) : value;
  }

  if (text.includes("\0")) {
    offset = text.indexOf("\0");
    fail("found a zero byte, which no variable can hold");
  }
  while (offset < text.length) {
    if (take(SKIPPED)) continue;
    const name = take(NAME)?.[1] ?? fail("wanted NAME=value");
    const value = readValue();
    if (value.length > LONGEST_VALUE) fail(`${name} is longer than ${LONGEST_VALUE} characters`);
    values.set(name, value);
  }
  return Object.fromEntries(values);
}

/** Reads a `.env` file in any common encoding. */
export async function readDotenv(file: string, outer: Variables): Promise<Variables> {
  if (Bun.file(file).size > LARGEST) throw new InputError("this is larger than 1 MiB", { file });
  return parseDotenv((await readText(file)).text, file, outer);
}
