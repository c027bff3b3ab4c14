import { advance, dedent, indentOf, isBlank } from "./lines.ts";
import type { Line } from "./types.ts";

/** A fenced block. */
export interface Fence {
  /** The line that opens it, from after the backticks. */
  readonly info: Line;
  readonly lines: Line[];
}

/** A quotation, or a list item with the width of its marker. */
type Container = ">" | number;

interface OpenFence extends Fence {
  readonly closer: RegExp;
  readonly indent: number;
}

const OPENER = /^\s*(?:(`{3,})[^`]*|(~{3,}).*)$/;
const QUOTE = /^\s{0,3}>(?!>>\s)\s?/;
const ITEM = /^\s{0,3}(?:[-+*]|\d{1,9}[.)])(?:\s{1,4}(?!\s)|\s|$)/;
const CODE_INDENT = 4;
/** Deeper than any page nests its lists and quotations. */
const MAX_CONTAINERS = 100;

/** Takes off a line the marks of the containers that go on in it, and counts those. */
function continueContainers(line: Line, containers: readonly Container[]): [Line, number] {
  let rest = line;
  for (const [index, container] of containers.entries()) {
    if (container === ">") {
      const mark = /^\s{0,3}>\s?/.exec(rest.text);
      if (!mark) return [rest, index];
      rest = advance(rest, mark[0].length);
    } else {
      if (!isBlank(rest) && indentOf(rest) < container) return [rest, index];
      rest = dedent(rest, container);
    }
  }
  return [rest, containers.length];
}

function openContainers(line: Line): [Line, Container[]] {
  const opened: Container[] = [];
  let rest = line;
  while (opened.length < MAX_CONTAINERS) {
    const quote = QUOTE.exec(rest.text);
    const mark = quote ?? ITEM.exec(rest.text);
    if (!mark) break;
    opened.push(quote ? ">" : Math.max(2, mark[0].length));
    rest = advance(rest, mark[0].length);
  }
  return [rest, opened];
}

function openFence(line: Line): OpenFence {
  const [, backticks, tildes] = OPENER.exec(line.text) as RegExpExecArray;
  const marks = backticks ?? tildes;
  const info = advance(line, line.text.indexOf(marks) + marks.length);
  const closer = new RegExp(`^\\s*${marks[0]}{${marks.length},}\\s*$`);
  return { info, lines: [], closer, indent: indentOf(line) };
}

/**
 * Sorts lines into fences and the rest, by CommonMark's rules for fences, lists and quotations.
 * In a `comment` a fence may have any indentation, and `>` before anything else stays in the text.
 */
export function splitFences(lines: readonly Line[], kind: "page" | "comment"): (Fence | Line)[] {
  const parts: (Fence | Line)[] = [];
  let containers: Container[] = [];
  let fence: OpenFence | undefined;
  let inHtmlComment = false;
  for (const line of lines) {
    const [inner, kept] = continueContainers(line, containers);
    if (fence && kept === containers.length) {
      const deepest = CODE_INDENT + (kind === "comment" ? fence.indent : 0);
      if (fence.closer.test(inner.text) && indentOf(inner) < deepest) fence = undefined;
      else fence.lines.push(dedent(inner, fence.indent));
      continue;
    }
    fence = undefined;
    if (inHtmlComment) {
      inHtmlComment = !line.text.includes("-->");
      continue;
    }
    const [rest, opened] = openContainers(inner);
    const opens = OPENER.test(rest.text) && (kind === "comment" || indentOf(rest) < CODE_INDENT);
    containers = kind === "page" || opens ? [...containers.slice(0, kept), ...opened] : [];
    if (opens) fence = openFence(rest);
    parts.push(fence ?? (kind === "page" ? rest : line));
    inHtmlComment = kind === "page" && /^ {0,3}<!--(?!.*-->)/.test(rest.text);
  }
  return parts;
}
