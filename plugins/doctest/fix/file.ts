import { type DecodedText, decodeText, encodeText, messageOf } from "../../../core/mod.ts";
import { squeeze } from "../compare/text.ts";
import { allChecks, readDocument, SOURCE_FILE } from "../extract/document.ts";
import { applyEdits, type Edit } from "../extract/lexer.ts";
import type { Check, Notice } from "../extract/types.ts";
import { fs } from "../lazy.ts";
import { writeAtomically } from "../run/atomic.ts";
import type { Outcome } from "../run/recorder.ts";
import { RawText, rewrite } from "./rewrite.ts";

interface Fix {
  readonly check: Check;
  readonly text: string;
  readonly edit: Edit | undefined;
}

function keyOf({ line, written }: Check): string {
  return `${line} ${written[0]?.column}`;
}

/** Within a string, a backslash keeps the end of a comment from ending the one around it. */
function textFor({ style, got = "" }: Outcome, path: string): string {
  return style === "result" && SOURCE_FILE.test(path) && /["']/.test(got)
    ? got.replaceAll("*/", "*\\/")
    : got;
}

/** The new bytes, provided that they read back as the same checks with the new expectations. */
function applyFixes(
  path: string,
  source: DecodedText,
  fixes: readonly Fix[],
  console: boolean,
): Uint8Array | undefined {
  const edits = fixes.flatMap(({ edit }) => (edit ? [edit] : []));
  if (edits.length < fixes.length) return undefined;
  if (SOURCE_FILE.test(path) && fixes.some(({ text }) => text.includes("*/"))) return undefined;
  let bytes: Uint8Array;
  try {
    bytes = encodeText(applyEdits(source.raw, edits), source);
  } catch {
    return undefined;
  }
  const texts = new Map(fixes.map(({ check, text }) => [keyOf(check), text]));
  const [before, after] = [source, decodeText(bytes)].map(({ text }) =>
    allChecks(readDocument(text, path, console)),
  );
  const isFaithful = (check: Check, index: number): boolean =>
    squeeze(after[index].expected) === squeeze(texts.get(keyOf(check)) ?? check.expected);
  return before.length === after.length && before.every(isFaithful) ? bytes : undefined;
}

function replaceFile(path: string, source: DecodedText, bytes: Uint8Array): void {
  const target = fs().realpathSync(path);
  fs().accessSync(target, fs().constants.W_OK);
  if (decodeText(fs().readFileSync(target)).raw !== source.raw)
    throw new Error("the file changed while it was tested");
  writeAtomically(target, bytes, fs().statSync(target).mode);
}

/** Writes what some checks got in place of what they expect. A known bug keeps its right answer. */
export function fixFile(
  path: string,
  source: DecodedText,
  outcomes: readonly Outcome[],
  console: boolean,
): { fixed: number; notices: Notice[] } {
  const raw = new RawText(source.raw);
  const wanted = outcomes.flatMap((outcome): Fix[] => {
    const { check, fixable } = outcome;
    if (!check || !fixable || check.markers.features?.includes("bug")) return [];
    const text = textFor(outcome, path);
    return [{ check, text, edit: rewrite(raw, check, text) }];
  });
  if (wanted.length === 0) return { fixed: 0, notices: [] };
  const apply = (fixes: readonly Fix[]): Uint8Array | undefined =>
    applyFixes(path, source, fixes, console);
  const sound = apply(wanted) ? wanted : wanted.filter((fix) => apply([fix]));
  const bytes = sound.length > 0 ? apply(sound) : undefined;
  const refuse = (fixes: readonly Fix[], reason: string): Notice[] =>
    fixes.map(({ check }) => ({ line: check.line, message: `not fixed: ${reason}` }));
  const unwritable = "this place or this encoding cannot hold the new text";
  if (!bytes) return { fixed: 0, notices: refuse(wanted, unwritable) };
  try {
    replaceFile(path, source, bytes);
  } catch (error) {
    return { fixed: 0, notices: refuse(wanted, messageOf(error)) };
  }
  return {
    fixed: sound.length,
    notices: refuse(
      wanted.filter((fix) => !sound.includes(fix)),
      unwritable,
    ),
  };
}
