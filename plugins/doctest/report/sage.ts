import { failuresOf, isBad, STATUS } from "../run/session.ts";
import type { CheckResult, DoctestReport, FileResult } from "../types.ts";
import { explainAll, indent, located, plural, visible } from "./failure.ts";

/** How a run is shown. */
export interface Style {
  /** The flags that a rerun needs in order to do the same, but for the seed. */
  readonly flags: readonly string[];
  /** What stands before `sage` where the user types it. */
  readonly launcher: string;
  readonly initial: boolean;
  readonly verbose: boolean;
  readonly showSkipped: boolean;
}

/** What a run took, and how far it came. */
export interface Effort {
  readonly cpuSeconds: number;
  readonly planned: number;
  readonly tested: number;
}

const RULE = "-".repeat(70);
const MOST_FILES_IN_RERUN = 20;
const VERDICTS = { passed: "ok", failed: "FAILED", skipped: "skipped", unchecked: "unchecked" };

function quote(word: string): string {
  return /^[\w./=,:@+-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

function command(results: readonly FileResult[], { flags }: Style): string {
  // A name must not be taken for a flag.
  const files = new Set(results.map(({ file }) => file.replace(/^-/, "./-")));
  return ["sage", "-t", ...flags, `--random-seed=${results[0].randomSeed}`, ...files]
    .map(quote)
    .join(" ");
}

function narrate({ line, source, expected, status, seconds }: CheckResult): string {
  const expecting = expected === "" ? "Expecting nothing" : `Expecting:\n${indent(expected)}`;
  return visible(
    `Trying (line ${line}):\n${indent(source)}\n${expecting}\n${VERDICTS[status]} [${seconds.toFixed(2)} s]`,
  );
}

function omissions({ checks }: FileResult): string[] {
  const skipped = Map.groupBy(
    checks.filter(({ status }) => status === "skipped"),
    ({ detail }) => detail,
  );
  const unchecked = checks.filter(({ status }) => status === "unchecked").map(({ line }) => line);
  return [
    ...Array.from(
      skipped,
      ([reason, { length }]) => `${plural(length, "test")} not run: ${reason}`,
    ),
    ...(unchecked.length > 0 ? [`unchecked: line ${unchecked.join(", ")}`] : []),
  ];
}

function tally({ passed, failed, skipped, unchecked, fixed, seconds }: FileResult): string {
  const parts = [
    plural(passed + failed, "test"),
    failed > 0 && plural(failed, "failure"),
    skipped > 0 && `${skipped} skipped`,
    unchecked > 0 && `${unchecked} unchecked`,
    fixed > 0 && `${fixed} fixed`,
    `${seconds.toFixed(2)} s`,
  ];
  return `[${parts.filter((part) => part).join(", ")}]`;
}

export function heading(files: number, threads: number): string {
  return `Doctesting ${plural(files, "file")}${threads > 1 ? ` using ${threads} threads` : ""}.`;
}

/** The part of the report that is about one file. */
export function fileReport(result: FileResult, style: Style): string {
  return [
    command([result], style),
    ...(style.verbose ? result.checks.map(narrate) : []),
    ...result.warnings.map((warning) => located(warning, `Warning: ${warning.message}`)),
    ...explainAll(failuresOf(result, style), result.fault),
    ...(style.showSkipped || style.verbose ? omissions(result).map(indent) : []),
    indent(tally(result)),
  ].join("\n");
}

function reason({ failed, fault }: FileResult): string {
  const reasons = [
    fault?.message.split("\n")[0],
    failed > 0 && `${plural(failed, "doctest")} failed`,
  ];
  return reasons.filter((part) => part).join("; ");
}

/** The sentence for a run in which nothing went wrong. */
export function conclusion({ passed }: DoctestReport): string {
  return passed > 0 ? "All tests passed!" : "Nothing was checked: no example was run and compared.";
}

export function footer(
  report: DoctestReport,
  { cpuSeconds, planned, tested }: Effort,
  style: Style,
): string {
  const { passed, failed, skipped, unchecked, seconds, files } = report;
  const bad = files.filter(isBad);
  const verdicts = bad.map((result) => `${command([result], style)}  # ${reason(result)}`);
  if (report.status & STATUS.interrupted)
    verdicts.push(`Doctests interrupted: ${tested}/${planned} files tested`);
  const wall = files.reduce((sum, result) => sum + result.seconds, 0);
  const offersRerun = bad.length > 0 && bad.length <= MOST_FILES_IN_RERUN;
  return [
    RULE,
    ...(verdicts.length > 0 ? verdicts : [conclusion(report)]),
    RULE,
    `${passed} passed, ${failed} failed, ${skipped} skipped, ${unchecked} unchecked`,
    `Total time for all tests: ${seconds.toFixed(1)} seconds`,
    `    cpu time: ${cpuSeconds.toFixed(1)} seconds`,
    `    cumulative wall time: ${wall.toFixed(1)} seconds`,
    ...(offersRerun ? [`To rerun: ${style.launcher}${command(bad, style)}`] : []),
  ].join("\n");
}
