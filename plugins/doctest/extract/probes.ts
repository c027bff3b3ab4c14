import type { Token } from "./lexer.ts";
import { type Statement, splitStatements } from "./statements.ts";
import { isExpression } from "./syntax.ts";
import type { Probe } from "./types.ts";

/** The tokens inside the braces around a token, or `undefined` inside any other bracket. */
function enclosingBlock(
  tokens: readonly Token[],
  index: number,
  [first, last]: Statement,
): [from: number, stop: number] | undefined {
  const { depth } = tokens[index];
  if (depth === tokens[first].depth) return [first, last + 1];
  let [opener, closer] = [index, index];
  while (opener > first && tokens[opener].depth >= depth) opener--;
  while (closer <= last && tokens[closer].depth >= depth) closer++;
  return tokens[opener].text === "{" ? [opener + 1, closer] : undefined;
}

/**
 * Finds what a result comment inside a statement is about: a statement of a nested block, or a
 * chain of calls so far. The range is counted from the start of the outer statement.
 */
export function locateProbe(
  code: string,
  tokens: readonly Token[],
  comment: number,
  outer: Statement,
): Omit<Probe, "checks"> {
  const block = enclosingBlock(tokens, comment, outer);
  const inner =
    block && splitStatements(code, tokens, block).findLast(([first]) => first < comment);
  if (!inner) return {};
  let [before, after] = [comment, comment];
  while (tokens[before].kind === "comment") before--;
  while (tokens[after]?.kind === "comment") after++;
  const complete = before === inner[1];
  if (!complete && !/^\??\.$/.test(tokens[after].text)) return {};

  const origin = tokens[outer[0]].start;
  const end = tokens[before].text === ";" ? tokens[before].start : tokens[before].end;
  let first = inner[0];
  if (/^(?:const|let|var)$/.test(tokens[first].text)) {
    const name = tokens[first + 1];
    if (complete && name.kind === "word") {
      return { range: [tokens[first].start - origin, end - origin], declares: name.text };
    }
    const { depth } = tokens[first];
    while (first < before && (tokens[first].text !== "=" || tokens[first].depth > depth)) first++;
    first++;
  } else if (tokens[first].text === "return") {
    first++;
  }
  const start = tokens[first]?.start ?? end;
  const valid = start < end && isExpression(code.slice(start, end));
  return valid ? { range: [start - origin, end - origin] } : {};
}
