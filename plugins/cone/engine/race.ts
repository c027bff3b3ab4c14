import { LimitError, MemoryLimit } from "../kernel/limit-error.ts";
import type { Run, Steps } from "./run.ts";
import type { Progress } from "./types.ts";

/** A claim on time, which is 1 for a favourite. It may be revised while the race is on. */
export interface Claim {
  share: number;
}

/** One way to a result. Its steps return `undefined` to withdraw. */
export interface Contender<T> extends Readonly<Claim> {
  readonly steps: Steps<T | undefined>;
  /** Milliseconds that the others run before it starts. */
  readonly delay?: number;
}

interface Entry<T> {
  readonly contender: Contender<T>;
  /** Milliseconds. */
  spent: number;
  progress?: Progress;
}

/**
 * Runs algorithms by turns until one finishes. No estimate tells reliably which will: one may take
 * hours where the other takes a moment. A race bounds the loss by the inverse of the winner's share.
 */
export function* race<T>(run: Run, contenders: readonly Contender<T>[]): Steps<T> {
  const running: Entry<T>[] = contenders.map((contender) => ({ contender, spent: 0 }));
  const turnOf = ({ contender: { share, delay = 0 }, spent }: Entry<T>): number =>
    spent / share + delay + (share < 1 ? run.thresholds.headStart : 0);
  let obstacle: unknown;
  while (running.length > 0) {
    const next = running.reduce((best, other) => (turnOf(other) < turnOf(best) ? other : best));
    const lead = running.reduce((best, other) =>
      other.contender.share > best.contender.share ? other : best,
    );
    const isOutsider = next.contender.share < lead.contender.share;
    const free = run.exports.remainingMemory();
    const start = performance.now();
    try {
      const step = next.contender.steps.next();
      next.spent += performance.now() - start;
      if (isOutsider) run.outsiderBytes += free - run.exports.remainingMemory();
      if (!step.done) {
        // One contender speaks for the race, so that progress does not jump between their stages.
        next.progress = step.value;
        yield lead.progress ?? step.value;
        continue;
      }
      if (step.value !== undefined) return step.value;
    } catch (error) {
      if (isOutsider && error instanceof MemoryLimit) run.outsiderBytes += free;
      if (!(error instanceof DeterminantLimit)) throw error;
      obstacle = error;
    }
    running.splice(running.indexOf(next), 1);
  }
  throw obstacle;
}

/** Stops one algorithm and leaves the kernel sound, unlike a lack of memory. */
export class DeterminantLimit extends LimitError {}
