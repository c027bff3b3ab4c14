import type { DoctestReport, Failure, Fault, FileResult } from "../types.ts";
import { STOPPED_EARLY } from "./execute.ts";
import { countStatuses, type Tested, testFile } from "./file.ts";
import type { Pool } from "./pool.ts";
import type { Settings } from "./settings.ts";
import { saveTiming, slowestFirst } from "./timings.ts";

/** Sage's exit statuses, which add up. */
export const STATUS: Readonly<Record<Fault["kind"] | "failure", number>> = {
  failure: 1,
  timeout: 4,
  exit: 8,
  signal: 16,
  error: 64,
  interrupted: 128,
};

export function workerCount({ threads }: Settings, files: number): number {
  // However many threads are asked for, more workers than this would only exhaust the memory.
  const most = Math.max(32, 4 * navigator.hardwareConcurrency);
  return Math.min(threads, files, most);
}

export function isBad({ failed, fault }: FileResult): boolean {
  return failed > 0 || fault !== undefined;
}

/** The failures of a file, or only the `initial` one. */
export function failuresOf({ file, checks }: FileResult, { initial = false } = {}): Failure[] {
  return checks
    .filter(({ status }) => status === "failed")
    .slice(0, initial ? 1 : undefined)
    .map((check) => ({ file, ...check, got: check.got ?? "" }));
}

export function hasContent(result: FileResult): boolean {
  return result.checks.length + result.warnings.length > 0 || isBad(result);
}

function summarize(
  files: readonly FileResult[],
  interrupted: boolean,
  seconds: number,
): DoctestReport {
  const counts = countStatuses(files.flatMap(({ checks }) => checks));
  const faults = files.flatMap(({ fault }) => fault ?? []);
  const own = (counts.failed > 0 ? STATUS.failure : 0) | (interrupted ? STATUS.interrupted : 0);
  const status = faults.reduce((bits, { kind }) => bits | STATUS[kind], own);
  const warnings = files.flatMap((result) => result.warnings);
  return {
    ...counts,
    status,
    failures: files.flatMap((result) => failuresOf(result)),
    faults,
    warnings,
    files,
    seconds,
  };
}

/** Tests some files, the slowest first. A serial run is a parallel one with one lane. */
export async function runSession(
  paths: readonly string[],
  pool: Pool,
  outer: Settings,
  onFile?: (path: string, tested: Tested) => void,
): Promise<DoctestReport> {
  const start = performance.now();
  const early = new AbortController();
  const signal = outer.signal ? AbortSignal.any([outer.signal, early.signal]) : early.signal;
  const lanes = workerCount(outer, paths.length);
  const results: FileResult[] = [];

  async function work(queue: string[], settings: Settings): Promise<void> {
    for (let path = queue.pop(); path !== undefined && !signal.aborted; path = queue.pop()) {
      pool.backlog = queue.length / lanes;
      const tested = await testFile(path, pool, settings);
      const { result } = tested;
      const isCutShort = signal.aborted && result.failed === 0;
      if ((result.checks.length > 0 || isBad(result)) && !isCutShort) {
        saveTiming(settings.project, path, result.seconds, isBad(result));
      }
      if (hasContent(result)) results.push(result);
      onFile?.(path, tested);
      if (settings.exitfirst && isBad(result)) early.abort(STOPPED_EARLY);
    }
  }

  for (let round = 0; round < outer.globalIterations && !signal.aborted; round++) {
    const queue = slowestFirst(outer.project, paths).reverse();
    const settings = {
      ...outer,
      signal,
      randomSeed: outer.randomSeed + round * outer.fileIterations,
    };
    await Promise.all(Array.from({ length: lanes }, () => work(queue, settings)));
  }
  return summarize(results, outer.signal?.aborted ?? false, (performance.now() - start) / 1000);
}
