import type { Failure, Fault } from "../types.ts";

const STARS = "*".repeat(70);

interface Change {
  readonly value: string;
  readonly added: boolean;
  readonly removed: boolean;
}

/** Bun has this since 1.5, and its published types do not yet. */
interface WithDiff {
  readonly diff: { lines(from: string, to: string): Change[] };
}

export function indent(text: string): string {
  return text.replace(/^(?=.)/gm, "    ");
}

/** Control characters would be invisible in a report, or would garble it. */
export function visible(text: string): string {
  return text.replace(
    /[^\P{Cc}\n\t]/gu,
    (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, "0")}`,
  );
}

function difference(expected: string, got: string): string {
  const { diff } = Bun as unknown as WithDiff;
  const changes = diff.lines(`${expected}\n`, `${got}\n`).map(({ value, added, removed }) => {
    const sign = added ? "+" : removed ? "-" : " ";
    return value.slice(0, -1).replace(/^/gm, `${sign} `);
  });
  return changes.join("\n");
}

function section(title: string, text: string): string {
  return text === "" ? `${title} nothing` : `${title}:\n${indent(text)}`;
}

/** What a check ran, what it expected and what it got. */
export function explainFailure({ source, expected, got, threw, detail, style }: Failure): string {
  const parts = [section("Failed example", source)];
  if (threw && style !== "console") {
    if (expected !== "") parts.push(section("Expected", expected));
    parts.push(section("Exception raised", got), indent(detail ?? ""));
  } else {
    parts.push(
      section("Expected", expected),
      section("Got", got.replace(/^$/gm, got && "<BLANKLINE>")),
    );
    if (expected !== "" && got !== "")
      parts.push(section("Diff (- expected, + got)", difference(expected, got)));
    parts.push(detail ?? "");
  }
  return visible(parts.filter((part) => part !== "").join("\n"));
}

export function explainFault({ kind, message, source }: Fault): string {
  if (kind === "error") return message;
  return source === undefined
    ? `${message}, while loading`
    : `${message}, in the example:\n${indent(source)}`;
}

/** A paragraph of the report, under the place that it is about. */
export function located(
  { file, line, name }: { file: string; line?: number; name?: string },
  text: string,
): string {
  const place = [`File "${file}"`, line && `line ${line}`, name && `in ${name}`].filter(
    (part) => part,
  );
  return `${STARS}\n${place.join(", ")}\n${text}`;
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** Everything that went wrong in a file. */
export function explainAll(failures: readonly Failure[], fault: Fault | undefined): string[] {
  const explained = failures.map((failure) => located(failure, explainFailure(failure)));
  return fault ? [...explained, located(fault, explainFault(fault))] : explained;
}
