import { relative } from "node:path";
import { type DecodedText, messageOf, SageError } from "../../../core/mod.ts";
import { planBlocks } from "../compile/plan.ts";
import { allChecks, readDocument } from "../extract/document.ts";
import type { Document, Notice } from "../extract/types.ts";
import type { CheckResult, Counts, FileResult } from "../types.ts";
import type { Job } from "../worker/protocol.ts";
import { type Execution, execute } from "./execute.ts";
import { moduleOf } from "./files.ts";
import type { Pool } from "./pool.ts";
import { type Outcome, Recorder } from "./recorder.ts";
import { makeSelector } from "./selection.ts";
import type { Settings } from "./settings.ts";
import { loadSource } from "./source.ts";

/** A file's result, and the files that it depends on. */
export interface Tested extends Pick<Execution, "modules" | "complete"> {
  readonly result: FileResult;
}

interface Attempt extends Execution {
  readonly notices: readonly Notice[];
  readonly seed: number;
  readonly fixed?: number;
}

function shuffle<T>(items: readonly T[], seed: number | undefined): readonly T[] {
  if (seed === undefined) return items;
  const keyed = items.map((item, index) => ({ item, key: Bun.hash.xxHash32(`${seed} ${index}`) }));
  return keyed.sort((a, b) => a.key - b.key).map(({ item }) => item);
}

async function documentedModule(
  path: string,
  own: DecodedText,
  { defaultName }: Document,
): Promise<Job["module"]> {
  const module = moduleOf(path);
  if (module === undefined) return undefined;
  const { text, raw, encoding } = module === path ? own : await loadSource(module);
  const isReadable = encoding === "utf-8" && !/\r(?!\n)/.test(raw);
  return { path: module, defaultName, source: isReadable ? undefined : text };
}

async function attempt(
  path: string,
  source: DecodedText,
  pool: Pool,
  settings: Settings,
): Promise<Attempt> {
  const document = readDocument(source.text, path, settings.console);
  const steps = document.blocks.flatMap(({ examples }) => examples.flat());
  const markers = [...steps, ...allChecks(document)].map((marked) => marked.markers);
  const select = await makeSelector(path, markers, settings);
  const plan = planBlocks(shuffle(document.blocks, settings.randorder), select);
  const { notices } = document;
  const { environment, exitfirst: pauses, randomSeed } = settings;
  if (plan.blocks.length === 0) {
    const outcomes = new Recorder(plan).outcomes(true);
    return { outcomes, notices, seed: randomSeed, complete: true };
  }
  const module = await documentedModule(path, source, document);
  const job = {
    file: path,
    module,
    environment,
    freeNames: plan.freeNames,
    blocks: plan.blocks,
    pauses,
  };
  for (let round = 1, seed = randomSeed; ; round++, seed++) {
    const execution = await execute({ ...job, seed }, plan, pool, settings);
    const failed = execution.fault || execution.outcomes.some(({ status }) => status === "failed");
    if (failed || round >= settings.fileIterations || settings.signal?.aborted)
      return { ...execution, notices, seed };
  }
}

/** After a rewrite the file runs again, so that the result is that of the file as it now is. */
async function attemptAndFix(path: string, pool: Pool, settings: Settings): Promise<Attempt> {
  const source = await loadSource(path);
  const first = await attempt(path, source, pool, settings);
  if (!settings.fix || settings.signal?.aborted) return first;
  const { fixFile } = await import("../fix/file.ts");
  const { fixed, notices } = fixFile(path, source, first.outcomes, settings.console);
  const last = fixed > 0 ? await attempt(path, await loadSource(path), pool, settings) : first;
  return { ...last, fixed, notices: [...last.notices, ...notices] };
}

function abandoned(error: unknown, { randomSeed }: Settings): Attempt {
  const message = error instanceof SageError ? error.reason : messageOf(error);
  return { outcomes: [], notices: [], seed: randomSeed, fault: { kind: "error", message } };
}

function remarksOn({ status, check, line, seconds }: Outcome, { warnLong }: Settings): Notice[] {
  if (status !== "passed") return [];
  const remarks: Notice[] = [];
  if (check?.markers.features?.includes("bug"))
    remarks.push({ line, message: "this known bug is fixed: the example now passes" });
  if (warnLong && seconds > warnLong)
    remarks.push({ line, message: `slow doctest: it took ${seconds.toFixed(2)} s` });
  return remarks;
}

export function countStatuses(checks: readonly CheckResult[]): Counts {
  const counts = { passed: 0, failed: 0, skipped: 0, unchecked: 0 };
  for (const { status } of checks) counts[status]++;
  return counts;
}

function toResult({
  style,
  line,
  source,
  expected,
  status,
  name,
  seconds,
  got,
  threw,
  detail,
}: Outcome): CheckResult {
  return { line, expected, got, source, style, status, name, seconds, threw, detail };
}

/** Tests one file. Whatever goes wrong is part of the result. */
export async function testFile(path: string, pool: Pool, settings: Settings): Promise<Tested> {
  const start = performance.now();
  const last = await attemptAndFix(path, pool, settings).catch((error) =>
    abandoned(error, settings),
  );
  const { outcomes, notices, fault, modules, complete, seed, fixed = 0 } = last;
  const file = relative(settings.cwd, path);
  const remarks = [...notices, ...outcomes.flatMap((outcome) => remarksOn(outcome, settings))];
  const result: FileResult = {
    file,
    ...countStatuses(outcomes),
    checks: outcomes.map(toResult),
    fault: fault && { file, ...fault },
    warnings: remarks.sort((a, b) => a.line - b.line).map((notice) => ({ file, ...notice })),
    fixed,
    randomSeed: seed,
    seconds: (performance.now() - start) / 1000,
  };
  return { result, modules, complete };
}
