import { ARROW, type Token, tokenize } from "./lexer.ts";
import { joinLines, locator } from "./lines.ts";
import { mergeMarkers, readMarkers } from "./markers.ts";
import { locateProbe } from "./probes.ts";
import { type Place, readResult } from "./results.ts";
import { type Statement, splitStatements } from "./statements.ts";
import { mend } from "./syntax.ts";
import type { Check, Example, Line, Markers, Probe, Reading, Step } from "./types.ts";

/** Some code, and the way back from it to the file. */
interface Source {
  readonly code: string;
  readonly tokens: readonly Token[];
  readonly place: Place;
  readonly reading: Reading;
}

function lineOf({ place }: Source, token: Token): number {
  return place(token.start, "").number;
}

function hasBlankLine({ code, tokens }: Source, index: number): boolean {
  return index > 0 && /\n\s*\n/.test(code.slice(tokens[index - 1].end, tokens[index].start));
}

function markersAt(source: Source, index: number): Markers | undefined {
  const token = source.tokens[index];
  if (token.kind !== "comment") return undefined;
  const { notices } = source.reading;
  const remark = ARROW.test(token.text)
    ? readResult(source.code, source.tokens, index, source.place).remark
    : token.text;
  return readMarkers(remark, lineOf(source, token), notices);
}

/** The markers in the comments on the line of a token, and the first token of a later line. */
function markersOnLine(source: Source, index: number): [Markers | undefined, next: number] {
  const line = lineOf(source, source.tokens[index]);
  let markers: Markers | undefined;
  let next = index;
  for (; next < source.tokens.length && lineOf(source, source.tokens[next]) === line; next++) {
    const found = markersAt(source, next);
    if (found) markers = mergeMarkers(markers ?? {}, found);
  }
  return [markers, next];
}

/** Reads a statement, and the result comments in a range of tokens around it. */
function readStep(
  source: Source,
  statement: Statement,
  [from, stop]: readonly [number, number],
  markers: Markers,
): Step {
  const { tokens } = source;
  const [first, last] = statement;
  const line = lineOf(source, tokens[first]);
  const code = source.code.slice(tokens[first].start, tokens[last].end);
  const checks: Check[] = [];
  const probes: (Probe & { checks: Check[] })[] = [];
  let detached = false;
  for (let index = from; index < stop; index++) {
    detached ||= index > last && hasBlankLine(source, index);
    if (tokens[index].kind !== "comment" || !ARROW.test(tokens[index].text)) continue;
    const { written, remark, last: end } = readResult(source.code, tokens, index, source.place);
    const own = written[0].number;
    const remarked = own === line ? undefined : readMarkers(remark, own, source.reading.notices);
    const expected = joinLines(written).trim();
    const check: Check = {
      style: "result",
      line: own,
      source: code,
      expected,
      markers: mergeMarkers(markers, remarked),
      written,
      evaluates: true,
    };
    // Past a blank line, a comment just above the next statement may as well be about that one.
    const leads =
      detached && end + 1 === stop && stop < tokens.length && !hasBlankLine(source, stop);
    if (leads || index < first) probes.push({ checks: [check] });
    else if (index > last) checks.push(check);
    else {
      const probe = locateProbe(source.code, tokens, index, statement);
      const twin = probe.range && probes.find(({ range }) => `${range}` === `${probe.range}`);
      if (twin) twin.checks.push(check);
      else probes.push({ ...probe, checks: [check] });
    }
    index = end;
  }
  return { code, line, markers, checks, probes };
}

/** Every check of a step, in the order in which they are made. */
export function checksOf(step: Step): Check[] {
  return [...step.probes.flatMap(({ checks }) => checks), ...step.checks];
}

/** Where N calls of the console are followed by N result comments, gives each call its own. */
function spreadResults(steps: Step[]): void {
  const { checks } = steps[steps.length - 1];
  const first = steps.length - checks.length;
  if (checks.length < 2 || first < 0) return;
  const calls = steps.slice(first);
  const printsOneLine = ({ code }: Step): boolean =>
    /^console\.log\(/.test(code) && !/\n|\\n/.test(code);
  if (!calls.every(printsOneLine) || hasChecks(calls.slice(0, -1))) return;
  for (const [index, call] of calls.entries()) {
    const markers = mergeMarkers(checks[index].markers, call.markers);
    steps[first + index] = { ...call, checks: [{ ...checks[index], source: call.code, markers }] };
  }
}

/**
 * Splits code into statements with their result comments. Markers on the first line hold for all
 * of it, unless that line has a check of its own. Those alone on a later line hold up to the next
 * blank line.
 */
export function readCode(lines: readonly Line[], reading: Reading): Example {
  const code = mend(joinLines(lines));
  const { tokens } = tokenize(code);
  const locate = locator(code);
  const place: Place = (offset, text) => {
    const [index, column] = locate(offset);
    return { text, number: lines[index].number, column: lines[index].column + column };
  };
  const source: Source = { code, tokens, place, reading };
  const statements = splitStatements(code, tokens);
  const steps: Step[] = [];
  let whole = reading.markers;
  let paragraph: Markers | undefined;
  let own: Markers | undefined;
  let unread = 0;
  for (const [position, statement] of statements.entries()) {
    const [first] = statement;
    for (let index = position > 0 ? statements[position - 1][1] + 1 : 0; index <= first; index++) {
      if (hasBlankLine(source, index)) paragraph = undefined;
      if (index < unread || index === first || ARROW.test(tokens[index].text)) continue;
      const alone = /\n/.test(code.slice(tokens[index - 1]?.end, tokens[index].start));
      if (position === 0) whole = mergeMarkers(whole, markersAt(source, index));
      else if (alone) paragraph = markersAt(source, index) ?? paragraph;
    }
    if (first >= unread) [own, unread] = markersOnLine(source, first);
    const markers = mergeMarkers(mergeMarkers(whole, paragraph), own);
    const stop = statements[position + 1]?.[0] ?? tokens.length;
    const step = readStep(source, statement, [position === 0 ? 0 : first, stop], markers);
    if (position === 0 && checksOf(step).length === 0) whole = markers;
    steps.push(step);
    spreadResults(steps);
  }
  return steps;
}

/** The example, with one more check after its last statement. */
export function endWith(example: Example, check: Check): Example {
  const last = example[example.length - 1];
  return [...example.slice(0, -1), { ...last, checks: [...last.checks, check] }];
}

export function hasChecks(example: Example): boolean {
  return example.some((step) => step.checks.length + step.probes.length > 0);
}
