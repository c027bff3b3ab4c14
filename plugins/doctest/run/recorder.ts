import { judge, judgeThrown } from "../compare/judge.ts";
import type { Verdict } from "../compare/match.ts";
import type { Plan, PlannedCheck } from "../compile/plan.ts";
import type { Step } from "../extract/types.ts";
import type { CheckResult } from "../types.ts";
import type { Event, Thrown } from "../worker/protocol.ts";

/** The most output that is kept for one check, and the most of it that a report shows. */
const MAX_OUTPUT = 1 << 23;
const MAX_REPORTED = 20_000;

/** The result of a check, and whether what it got may be written in place of what it expects. */
export interface Outcome extends CheckResult {
  readonly check?: PlannedCheck;
  readonly fixable?: boolean;
}

function clip(text: string): string {
  const hidden = text.length - MAX_REPORTED;
  return hidden > 0 ? `${text.slice(0, MAX_REPORTED)}\n[${hidden} more characters]` : text;
}

/** Several result comments after one statement may each stand for a line that it printed. */
function ownPart(output: string, { style, position: [index, count] }: PlannedCheck): string {
  const lines = style === "result" && count > 1 ? output.trimEnd().split("\n") : [];
  return lines.length === count ? lines[index] : output;
}

/** Turns the output and the events of a worker into the results of a file's checks. */
export class Recorder {
  /** The statement that started last. */
  step: Step | undefined;
  hasFailure = false;
  output = "";
  readonly #plan: Plan;
  readonly #outcomes = new Map<number, Outcome>();
  /** Failures that no check can be charged with. */
  readonly #strays: Outcome[] = [];
  /** Where the output of each probe that is under way starts. */
  #probeStarts: number[] = [];
  #answered = true;

  constructor(plan: Plan) {
    this.#plan = plan;
  }

  hear(text: string): void {
    if (this.output.length <= MAX_OUTPUT) this.output += text;
  }

  record(event: Event): void {
    if (event.type === "step") this.#begin(event.step);
    else if (event.type === "probe") this.#probeStarts.push(this.output.length);
    else if (event.type === "seen") this.#see(event);
    else if (event.type === "thrown") this.#catch(event);
  }

  /** The documented module threw, which no single example can be blamed for. */
  failToLoad({ text, trace }: Thrown): void {
    const check = this.#plan.checks.find(({ skipped }) => !skipped) as PlannedCheck;
    const detail = [trace, "This was thrown by the documented module, outside any example."]
      .join("\n")
      .replace(/^\n/, "");
    this.#add(undefined, {
      ...check,
      status: "failed",
      got: text,
      threw: true,
      detail,
      seconds: 0,
    });
  }

  /** All results, by line. If the file ran to its end, a check that was never reached is one too. */
  outcomes(finished: boolean): Outcome[] {
    const planned = this.#plan.checks.flatMap((check, id): Outcome[] => {
      const recorded = this.#outcomes.get(id);
      if (recorded) return [recorded];
      if (check.skipped)
        return [{ ...check, status: "skipped", detail: check.skipped, seconds: 0 }];
      return finished ? [{ ...check, status: "unchecked", seconds: 0 }] : [];
    });
    return [...planned, ...this.#strays].sort((a, b) => a.line - b.line);
  }

  /** The statements of one prompt share their output. Any other statement starts afresh. */
  #begin(id: number): void {
    const step = this.#plan.steps[id];
    if (this.#answered || !step.atPrompt) this.output = "";
    this.#answered = !step.atPrompt;
    this.#probeStarts = [];
    this.step = step;
  }

  #see({ check: id, observation, probe, ms }: Event & { type: "seen" }): void {
    const check = this.#plan.checks[id];
    const [index, count] = check.position;
    const start = probe ? (this.#probeStarts.at(-1) ?? 0) : 0;
    if (probe && index === count - 1) this.#probeStarts.pop();
    const flooded = this.output.length > MAX_OUTPUT;
    const output = `${ownPart(this.output.slice(start), check)}${flooded ? "\n[and more]" : ""}`;
    const verdict = judge(check, observation, output);
    this.#answered ||= !probe;
    // A probe in a loop has no one right value.
    this.#settle(id, verdict, ms / 1000, !flooded && !this.#outcomes.has(id));
  }

  #catch({ step: stepId, check: id, thrown, direct }: Event & { type: "thrown" }): void {
    const step = this.#plan.steps[stepId];
    const check = id === undefined ? undefined : this.#plan.checks[id];
    const verdict = judgeThrown(check, thrown, this.output, direct);
    this.#answered ||= direct;
    const isOwn = check && (check.style === "transcript" || (direct && check.style === "result"));
    const culprit = isOwn ? {} : { line: step.line, source: step.code };
    if (id !== undefined) this.#settle(id, verdict, 0, false, culprit);
    else
      this.#add(undefined, {
        style: "fence",
        name: step.name,
        expected: "",
        line: step.line,
        source: step.code,
        seconds: 0,
        ...verdict,
      });
  }

  #settle(id: number, verdict: Verdict, seconds: number, fixable: boolean, place = {}): void {
    const check = this.#plan.checks[id];
    const earlier = this.#outcomes.get(id);
    if (earlier?.status === "failed") {
      this.#outcomes.set(id, { ...earlier, fixable: false });
      return;
    }
    const outcome: Outcome = { ...check, ...place, ...verdict, seconds, check };
    const isWhole = outcome.got !== undefined && outcome.got.length <= MAX_REPORTED;
    this.#add(id, { ...outcome, fixable: fixable && isWhole && !outcome.threw });
  }

  #add(id: number | undefined, outcome: Outcome): void {
    const clipped = outcome.got === undefined ? outcome : { ...outcome, got: clip(outcome.got) };
    this.hasFailure ||= outcome.status === "failed";
    if (id !== undefined) this.#outcomes.set(id, clipped);
    else if (!this.#strays.some(({ line }) => line === outcome.line)) this.#strays.push(clipped);
  }
}
