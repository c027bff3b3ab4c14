/** Holds our fans, polyhedra and isomorphisms against SageMath's on seeded inputs. */
import { parseArgs } from "node:util";
import { configureWarnings } from "../../../core/mod.ts";
import { askSage, DEFAULT_SAGE, positiveInteger, runScript } from "../peer.ts";
import { questionsOf, textOf } from "./answers.ts";
import { drawTrial } from "./trials.ts";

const OUTCOMES = ["agrees", "both refuse", "Sage fails", "differs"] as const;

type Outcome = (typeof OUTCOMES)[number];

interface SageAnswers {
  readonly version: string;
  readonly answers: readonly Record<string, string>[];
}

function answer(ask: () => unknown): string {
  try {
    return textOf(ask());
  } catch (error) {
    if (error instanceof RangeError) return "refused";
    throw error;
  }
}

function outcomeOf(ours: string, theirs: string): Outcome {
  if (ours === theirs) return ours === "refused" ? "both refuse" : "agrees";
  return theirs.startsWith("fails") ? "Sage fails" : "differs";
}

await runScript("bun run compare:fans [--count N] [--seed FIRST] [--sage PATH]", async () => {
  const { values } = parseArgs({
    options: {
      count: { type: "string", default: "500" },
      seed: { type: "string", default: "1" },
      sage: { type: "string", default: DEFAULT_SAGE },
    },
  });
  configureWarnings({ filters: ["ignore:FutureWarning"] });
  const [length, first] = [
    positiveInteger(values.count, "count"),
    positiveInteger(values.seed, "seed"),
  ];
  const trials = Array.from({ length }, (_, index) => drawTrial(first + index));
  const { version, answers } = await askSage<SageAnswers>(values.sage, "fans/answers.py", trials);
  const outcomes = new Map<string, Outcome[]>();
  for (const [index, trial] of trials.entries()) {
    for (const [name, ask] of Object.entries(questionsOf(trial))) {
      const [ours, theirs, earlier] = [answer(ask), answers[index][name], outcomes.get(name) ?? []];
      const outcome = outcomeOf(ours, theirs);
      if (OUTCOMES.indexOf(outcome) > 1 && !earlier.includes(outcome)) {
        console.error(`${name}, --seed ${trial.seed}\n  ours: ${ours}\n  Sage: ${theirs}`);
      }
      outcomes.set(name, [...earlier, outcome]);
    }
  }
  console.log(`| name | ${OUTCOMES.join(" | ")} |\n| --- |${" ---: |".repeat(OUTCOMES.length)}`);
  for (const [name, all] of outcomes) {
    const counts = OUTCOMES.map((outcome) => all.filter((one) => one === outcome).length || "");
    console.log(`| ${[name, ...counts].join(" | ")} |`);
  }
  const differences = [...outcomes.values()].flat().filter((one) => one === "differs").length;
  console.log(
    `\n${length} trials of ${outcomes.size} questions beside Sage ${version}: ${differences} differences.`,
  );
  return differences === 0 ? 0 : 1;
});
