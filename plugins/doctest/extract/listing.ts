import { endWith, hasChecks, readCode } from "./code.ts";
import type { Fence } from "./fences.ts";
import { tokenize } from "./lexer.ts";
import { isBlank, joinLines, locator } from "./lines.ts";
import { mergeMarkers, readMarkers } from "./markers.ts";
import { readCommands, readTranscript, startsWithPrompt } from "./transcript.ts";
import type { Example, Line, Reading } from "./types.ts";

const CODE = /^(?:[cm]?[jt]s|[jt]sx|javascript|typescript|es6)$/;
const SHELL = /^(?:console|shell-session|sh-session)$/;
/** Listings of no particular language: they are examples only if they show a result. */
const UNTAGGED = /^(?:|text|txt|plain|plaintext|none|sage|repl|node|doctest|ignore)$/;

/** Whether the first line of code has a prompt, so that one in a template is not taken for it. */
export function isTranscript(lines: readonly Line[]): boolean {
  const first = lines.find((line) => !isBlank(line) && !/^\s*(?:\/\/|#)/.test(line.text));
  return first !== undefined && startsWithPrompt(first);
}

/** Reads a transcript, with the markers of any comment above its first prompt. */
export function readSession(lines: readonly Line[], reading: Reading, certain: boolean): Example[] {
  let { markers } = reading;
  for (const { text, number } of lines.slice(0, lines.findIndex(startsWithPrompt))) {
    markers = mergeMarkers(markers, readMarkers(text, number, reading.notices));
  }
  return readTranscript(lines, { ...reading, markers }, certain);
}

/** The index of the first prompt that follows code, outside its brackets, templates and comments. */
function findLatePrompt(lines: readonly Line[]): number | undefined {
  if (!lines.some(startsWithPrompt)) return undefined;
  const code = joinLines(lines);
  const locate = locator(code);
  return tokenize(code)
    .tokens.filter(({ depth }) => depth === 0)
    .map(({ start }) => locate(start))
    .find(([index, column]) => column === 0 && startsWithPrompt(lines[index]))?.[0];
}

/** Reads code with prompts under it, if it has any: as code, `sage: 1` would be a mere label. */
export function readMixed(lines: readonly Line[], reading: Reading): Example[] | undefined {
  const prompt = findLatePrompt(lines);
  if (prompt === undefined) return undefined;
  const code = readCode(lines.slice(0, prompt), reading);
  const markers = code.length === 0 || hasChecks(code) ? reading.markers : code[0].markers;
  const prompts = readTranscript(lines.slice(prompt), { ...reading, markers }, true);
  return code.length > 0 ? [code, ...prompts] : prompts;
}

/** Code without a result comment is one check, that it does not throw. */
function readProgram(lines: readonly Line[], reading: Reading): Example[] {
  const example = readCode(lines, reading);
  if (example.length === 0) return [];
  if (hasChecks(example)) return [example];
  const [{ line, markers }] = example;
  const source = joinLines(lines);
  return [endWith(example, { style: "fence", line, source, expected: "", markers, written: [] })];
}

/** Reads a listing of no particular language, in which only prompts and results count. */
function readUntagged(lines: readonly Line[], reading: Reading): Example[] {
  const text = joinLines(lines);
  if (/^[^\S\n]*(?:sage:|>>>)\s/m.test(text)) return readTranscript(lines, reading, false);
  return /\/\/\s*=>/.test(text) ? [readCode(lines, reading)].filter(hasChecks) : [];
}

/** Reads a fence, or a literal block of reST, according to its language. */
export function readListing({ info, lines }: Fence, outer: Reading): Example[] {
  const words: string[] =
    info.text
      .toLowerCase()
      .replace(/"[^"]*"/g, "")
      .match(/[\w+#=.-]+/g) ?? [];
  const [language = ""] = words;
  const reading = words.includes("ignore")
    ? { ...outer, markers: mergeMarkers(outer.markers, { never: "ignore" }), notices: [] }
    : outer;
  if (SHELL.test(language)) {
    if (isTranscript(lines) && !lines.some(({ text }) => /^\s*[$>] /.test(text))) {
      return readSession(lines, reading, false);
    }
    return reading.console ? readCommands(lines, reading) : [];
  }
  const isCode = CODE.test(language);
  if (!isCode && !UNTAGGED.test(language)) return [];
  if (isTranscript(lines)) return readSession(lines, reading, isCode);
  if (!isCode) return readUntagged(lines, reading);
  return readMixed(lines, reading) ?? readProgram(lines, reading);
}

/** The reading for a fence, with the markers of an HTML comment just above it. */
function readingAfter(prose: readonly Line[], reading: Reading): Reading {
  const last = prose.findLast((line) => !isBlank(line));
  const comment = last && /^\s*<!--(.*)-->\s*$/.exec(last.text)?.[1];
  if (!comment) return reading;
  const markers = readMarkers(comment, last.number, reading.notices);
  return { ...reading, markers: mergeMarkers(reading.markers, markers) };
}

/** Reads the fences of some Markdown, and the prompts in the prose between them. */
export function readParts(parts: readonly (Fence | Line)[], reading: Reading): Example[] {
  const examples: Example[][] = [];
  let prose: Line[] = [];
  for (const part of parts) {
    if ("text" in part) {
      prose.push(part);
    } else {
      examples.push(readTranscript(prose, reading, false));
      examples.push(readListing(part, readingAfter(prose, reading)));
      prose = [];
    }
  }
  examples.push(readTranscript(prose, reading, false));
  return examples.flat();
}
