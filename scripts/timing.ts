// What the benchmarks of short commands share.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** The median of each measurement. They take turns, so that a busy moment hits all alike. */
export function medians(rounds: number, measurements: readonly (() => number)[]): number[] {
  const samples = Array.from({ length: rounds }, () => measurements.map((measure) => measure()));
  return measurements.map(
    (_, index) => samples.map((round) => round[index]).sort((a, b) => a - b)[rounds >> 1],
  );
}

/**
 * The two commands that do nothing: `bun run` of an empty file, and of a package script that runs
 * that file. The second starts a shell and another Bun.
 */
export function emptyRuns(scratch: string): { file: string[]; script: string[] } {
  const folder = join(scratch, "empty");
  mkdirSync(folder);
  writeFileSync(join(folder, "empty.ts"), "");
  writeFileSync(join(folder, "package.json"), '{ "scripts": { "nothing": "bun empty.ts" } }');
  const bunRun = [process.execPath, "run", "--silent", "--cwd", folder];
  return { file: [...bunRun, "empty.ts"], script: [...bunRun, "nothing"] };
}
