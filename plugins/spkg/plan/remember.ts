import { dirname, join } from "node:path";
import { cacheFolder, defaultPrefix, recoverIfNeeded, STAMPS } from "../layout.ts";
import type { InstallOptions, PlanOptions, PlanStep } from "../types.ts";

const fs = process.getBuiltinModule("node:fs");

const FORMAT = 1;
/** Plans share this many files, so the folder never needs clearing out. */
const SLOTS = 32;
/** A plan that reads fewer files is made as quickly as it is looked up. */
const MIN_INPUTS = 200;
/** Two changes within one tick of the file system's clock leave the same time. */
const TICK_MS = { fine: 50, coarse: 2000 };

/** A plan, with the question that it answers and all that was read for it. */
interface Memory {
  readonly format: number;
  readonly question: string;
  readonly inputs: readonly string[];
  /** For each input, the time of its last change and its inode. */
  readonly marks: readonly number[];
  readonly steps: PlanStep[];
  readonly messages: readonly string[];
}

/** No program can set a change time back, as `touch` and `tar` do with the time of modification. */
function marksOf(inputs: readonly string[]): number[] {
  const options = { throwIfNoEntry: false } as const;
  const marks: number[] = [];
  for (const path of inputs) {
    const stats = fs.statSync(path, options);
    marks.push(stats?.ctimeMs ?? 0, stats?.ino ?? 0);
  }
  return marks;
}

function recall(file: string, question: string): Memory | undefined {
  try {
    const memory: Memory = JSON.parse(fs.readFileSync(file, "utf8"));
    if (memory.format !== FORMAT || memory.question !== question) return undefined;
    return Bun.deepEquals(memory.marks, marksOf(memory.inputs)) ? memory : undefined;
  } catch {
    return undefined;
  }
}

/** Keeps a plan, unless an input may have changed since planning `started`. */
function keep(file: string, plan: Omit<Memory, "format" | "marks">, started: number): void {
  try {
    const marks = marksOf(plan.inputs);
    const isRecent = (time: number): boolean =>
      time > started - (time % 1000 === 0 ? TICK_MS.coarse : TICK_MS.fine);
    if (marks.some((mark, index) => index % 2 === 0 && isRecent(mark))) return;
    fs.mkdirSync(dirname(file), { recursive: true });
    // A reader that meets half a file finds no JSON, and plans afresh.
    fs.writeFileSync(file, JSON.stringify({ format: FORMAT, ...plan, marks }));
  } catch {
    // Nothing depends on a cache that cannot be written.
  }
}

/**
 * `plan`, for the command line. Most of a large plan's time goes into reading small files, so the
 * same question gets the same answer for as long as `stat` shows all those files untouched.
 */
export async function rememberedPlan(
  names: readonly string[],
  options: PlanOptions & Pick<InstallOptions, "cache">,
): Promise<PlanStep[]> {
  const { root, system, force, deps, check, env = process.env, onMessage } = options;
  const prefix = options.prefix ?? defaultPrefix(root);
  await recoverIfNeeded(prefix, onMessage);
  const stamps = fs.existsSync(join(prefix, STAMPS)) && prefix;
  const flags = [system, force, deps, check, env.SAGE_CHECK, env.SAGE_CHECK_PACKAGES];
  const question = JSON.stringify([import.meta.dirname, root, stamps, names, flags]);
  const file = join(
    cacheFolder(env, options.cache),
    "plans",
    `${Bun.hash.crc32(question) % SLOTS}.json`,
  );
  const memory = recall(file, question);
  if (memory) {
    for (const message of memory.messages) onMessage?.(message);
    return memory.steps;
  }

  const started = Date.now();
  const messages: string[] = [];
  const { planWithInputs } = await import("./plan.ts");
  const { steps, inputs } = await planWithInputs(names, {
    ...options,
    onMessage(message: string): void {
      messages.push(message);
      onMessage?.(message);
    },
  });
  // Another release of the planner may answer otherwise.
  const planner = [import.meta.dirname, join(import.meta.dirname, "../tree")];
  if (inputs && inputs.length >= MIN_INPUTS) {
    keep(file, { question, inputs: [...inputs, ...planner], steps, messages }, started);
  }
  return steps;
}
