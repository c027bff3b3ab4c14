import { hasChecks, readCode } from "./code.ts";
import { type Fence, splitFences } from "./fences.ts";
import { advance, dedentAll, indentOf, isBlank } from "./lines.ts";
import { isTranscript, readMixed, readParts, readSession } from "./listing.ts";
import { isStatement } from "./syntax.ts";
import { readTranscript } from "./transcript.ts";
import type { Example, Line, Reading } from "./types.ts";

/** The description of a comment, or one of its tags. */
interface Section {
  readonly isExample: boolean;
  readonly indent: number;
  readonly parts: (Fence | Line)[];
}

const TAG = /^\s*@([a-z]\w*)(?:\s|$)/i;
const EXAMPLE_TAG = /^\s*@examples?(?:\s+|$)(?:<caption>.*<\/caption>\s*)?/;
/** A line of words above the code. */
const TITLE = /^\s*\p{Lu}[^=;(){}[\]/]*$/u;

/** Puts what follows `@example` on a line of its own, unless it is a title. */
function splitTag(line: Line): Line[] {
  const tag = EXAMPLE_TAG.exec(line.text)?.[0];
  if (tag === undefined) return [line];
  const rest = advance(line, tag.length);
  const isCode =
    /^(?:```|~~~|sage:|>|\/\/)|\/\/\s*=>|[{[(,;]$/.test(rest.text.trim()) ||
    (/[(=.]|^import\s/.test(rest.text) && isStatement(rest.text) && !/^\w+ \(/.test(rest.text));
  return isCode ? [{ ...line, text: tag }, rest] : [{ ...line, text: tag }];
}

function splitSections(lines: readonly Line[]): Section[] {
  const sections: Section[] = [{ isExample: false, indent: Infinity, parts: [] }];
  for (const part of splitFences(lines.flatMap(splitTag), "comment")) {
    const current = sections[sections.length - 1];
    const tag = "text" in part ? TAG.exec(part.text)?.[1] : undefined;
    const indent = tag ? indentOf(part as Line) : 0;
    // Indented within an example, `@name` is a decorator.
    if (tag && (!current.isExample || indent <= current.indent + 1 || /^examples?$/.test(tag))) {
      sections.push({ isExample: /^examples?$/.test(tag), indent, parts: [] });
    } else {
      current.parts.push(part);
    }
  }
  return sections;
}

/** Without a fence, an example is code only if it shows a result: many are mere sketches. */
function readUnfenced(lines: readonly Line[], reading: Reading): Example[] {
  if (isTranscript(lines)) return readSession(lines, reading, true);
  const first = lines.findIndex((line) => !isBlank(line) && !TITLE.test(line.text));
  const body = first < 0 ? [] : dedentAll(lines.slice(first));
  const example = readCode(body, reading);
  // What stands above a prompt may be prose.
  const startsWithCode = example.length > 0 && isStatement(example[0].code);
  const mixed = startsWithCode ? readMixed(body, reading) : undefined;
  if (mixed) return mixed;
  const prompts = hasChecks(example) ? [] : readTranscript(lines, reading, false);
  return prompts.length > 0 ? prompts : [example];
}

function readSection({ isExample, parts }: Section, reading: Reading): Example[] {
  if (isExample && parts.every((part) => "text" in part)) return readUnfenced(parts, reading);
  return readParts(parts, reading);
}

/** Reads the examples of one comment. */
export function readDocComment(lines: readonly Line[], reading: Reading): Example[] {
  const examples = splitSections(lines).flatMap((section) => readSection(section, reading));
  // An example without a check runs only to set up a later one.
  return examples
    .slice(0, examples.findLastIndex(hasChecks) + 1)
    .filter(({ length }) => length > 0);
}
