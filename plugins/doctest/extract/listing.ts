import { endWith, hasChecks, readCode } from "./code.ts";
import type { Fence } from "./fences.ts";
import { isBlank, joinLines } from "./lines.ts";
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
  const source = joinLines(lines);
  if (!isCode && /^[^\S\n]*(?:sage:|>>>)\s/m.test(source))
    return readTranscript(lines, reading, false);
  if (!isCode && !/\/\/\s*=>/.test(source)) return [];
  const example = readCode(lines, reading);
  if (hasChecks(example)) return [example];
  if (!isCode || example.length === 0) return [];
  const [{ line, markers }] = example;
  return [endWith(example, { style: "fence", line, source, expected: "", markers, written: [] })];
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
