/** Holds every method of SageMath's cones against ours on seeded cones. Sage is the judge. */
import { parseArgs } from "node:util";
import { answersOf } from "./answers.ts";
import { askSage, DEFAULT_SAGE, positiveInteger, runScript } from "./peer.ts";
import { drawTrial } from "./trials.ts";

/** For each of Sage's names, the seeds of the trials by what came of them. */
type Outcomes = Record<string, Partial<Record<(typeof OUTCOMES)[number], number[]>>>;

interface Verdict {
  readonly version: string;
  readonly outcomes: Outcomes;
  /** Public methods of Sage's cones that were neither compared nor set aside. */
  readonly missed: string[];
  /** Names that are not compared, with the reason. */
  readonly setAside: Record<string, string>;
}

const OUTCOMES = ["agrees", "Sage fails", "Sage is wrong", "differs"] as const;

function printVerdict({ outcomes, setAside, missed }: Verdict): void {
  console.log(`| name | ${OUTCOMES.join(" | ")} |\n| --- |${" ---: |".repeat(OUTCOMES.length)}`);
  for (const name of Object.keys(outcomes).sort()) {
    const counts = OUTCOMES.map((outcome) => outcomes[name][outcome]?.length ?? "");
    console.log(`| ${[name, ...counts].join(" | ")} |`);
  }
  console.log();
  for (const [names, reason] of Object.entries(setAside))
    console.log(`Not compared: ${names} (${reason}).`);
  for (const [name, seeds] of Object.entries(outcomes)) {
    for (const outcome of OUTCOMES.slice(1).filter((each) => seeds[each])) {
      console.log(`${name}: ${outcome}, first with --seed ${seeds[outcome]?.[0]} --count 1.`);
    }
  }
  if (missed.length > 0) console.log(`No trial reached: ${missed.join(", ")}.`);
}

await runScript("bun run compare:sage [--count N] [--seed FIRST] [--sage PATH]", async () => {
  const { values } = parseArgs({
    options: {
      // Enough for the costly methods, which only small cones are asked, to meet 500 each.
      count: { type: "string", default: "850" },
      seed: { type: "string", default: "1" },
      sage: { type: "string", default: DEFAULT_SAGE },
    },
  });
  const [length, first] = [
    positiveInteger(values.count, "count"),
    positiveInteger(values.seed, "seed"),
  ];
  const trials = Array.from({ length }, (_, index) => {
    const trial = drawTrial(first + index);
    return { ...trial, ours: answersOf(trial) };
  });
  const verdict = await askSage<Verdict>(values.sage, "judge.py", trials);
  printVerdict(verdict);
  const without = (name: string): number => trials.filter(({ ours }) => !ours[name]).length;
  const differences = Object.values(verdict.outcomes).flatMap(({ differs = [] }) => differs).length;
  console.log(
    `\n${length} cones, ${without("is_strictly_convex")} with lines and ${without("is_solid")} not solid;`,
    `${Object.keys(verdict.outcomes).length} names of Sage ${verdict.version}; ${differences} differences.`,
  );
  return differences + verdict.missed.length === 0 ? 0 : 1;
});
