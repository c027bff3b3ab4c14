import { dedentAll, indentOf, isBlank } from "./lines.ts";
import { readListing } from "./listing.ts";
import { mergeMarkers } from "./markers.ts";
import { readTranscript } from "./transcript.ts";
import type { Block, Example, Line, Reading } from "./types.ts";

const CODE_DIRECTIVE = /^\s*\.\.\s+(?:code-block|code|sourcecode|doctest)::\s*(\S*)/i;
const DIRECTIVE = /^\s*\.\.\s+[\w:.-]+::/;
const COMMENT = /^\s*\.\.(?:\s|$)/;
const INSTRUCTION = /^\s*\.\.\s+(linkall|link|skip)\s*$/;
const OPTION = /^\s*:[\w-]+:(?:\s|$)/;
const BULLET = /^\s*(?:[-+*]|\d+\.|#\.)\s+/;

/** The index after the lines that are indented under one. */
function endOfBody(lines: readonly Line[], head: number): number {
  const indent = (BULLET.exec(lines[head].text)?.[0].length ?? 0) || indentOf(lines[head]);
  let end = head + 1;
  while (end < lines.length && (isBlank(lines[end]) || indentOf(lines[end]) > indent)) end++;
  return end;
}

/**
 * Reads a reST page. Each literal block starts fresh, unless `.. link` before it joins it to the
 * one before, or `.. linkall` has joined all. `.. skip` leaves one out.
 */
export function readRst(lines: readonly Line[], reading: Reading): Block[] {
  const blocks: Example[][] = [];
  const pending = new Set<string>();
  const ignoring = { ...reading, markers: mergeMarkers(reading.markers, { never: "skip" }) };

  function add(read: (reading: Reading) => Example[]): void {
    const examples = read(pending.has("skip") ? ignoring : reading);
    // A block that does not run is no break in a chain of links.
    const joins = pending.size > 0 || examples.length === 0;
    if (joins && blocks.length > 0) blocks.push([...(blocks.pop() as Example[]), ...examples]);
    else blocks.push(examples);
    pending.delete("link");
    pending.delete("skip");
  }

  for (let index = 0; index < lines.length; ) {
    const { text } = lines[index];
    const instruction = INSTRUCTION.exec(text)?.[1];
    const language = CODE_DIRECTIVE.exec(text)?.[1];
    let end = index + 1;
    if (instruction) {
      pending.add(instruction);
    } else if (language !== undefined || (text.trimEnd().endsWith("::") && !COMMENT.test(text))) {
      end = endOfBody(lines, index);
      let first = index + 1;
      while (language !== undefined && first < end && OPTION.test(lines[first].text)) first++;
      const info = { ...lines[index], text: language ?? "" };
      add((own) => readListing({ info, lines: dedentAll(lines.slice(first, end)) }, own));
    } else if (COMMENT.test(text) && !DIRECTIVE.test(text)) {
      end = endOfBody(lines, index);
    } else if (/^\s*>>>\s/.test(text)) {
      while (end < lines.length && !isBlank(lines[end])) end++;
      add((own) => readTranscript(lines.slice(index, end), own, false));
    } else if (/^\s+sage:\s/.test(text)) {
      const message = 'this prompt is not run: end the paragraph before it with "::"';
      if (isBlank(lines[index - 1] ?? lines[index]))
        reading.notices.push({ line: index + 1, message });
    }
    index = end;
  }
  return blocks.map((examples) => ({ name: "", examples }));
}
