import { InputError } from "../../../core/mod.ts";

/**
 * Yields the names that must be finished before it goes on. It is told who first asked for its own.
 */
type Visit = (name: string, parent: string | undefined) => Iterator<readonly string[]>;

interface Frame {
  readonly name: string;
  readonly visit: Iterator<readonly string[]>;
  wanted: readonly string[];
  next: number;
}

/** Walks depth first, without recursion, so that a chain of any length fits. */
export function walkInOrder(roots: readonly string[], visit: Visit): void {
  const finished = new Map<string, boolean>();
  const path: Frame[] = [{ name: "", visit: [].values(), wanted: roots, next: 0 }];
  while (path.length > 0) {
    const frame = path[path.length - 1];
    if (frame.next === frame.wanted.length) {
      const step = frame.visit.next();
      frame.wanted = step.value;
      frame.next = 0;
      if (step.done) finished.set((path.pop() as Frame).name, true);
      continue;
    }
    const name = frame.wanted[frame.next++];
    const isFinished = finished.get(name);
    if (isFinished === undefined) {
      finished.set(name, false);
      path.push({ name, visit: visit(name, frame.name || undefined), wanted: [], next: 0 });
    } else if (!isFinished) {
      const names = path.map((open) => open.name);
      const cycle = [...names.slice(names.indexOf(name)), name];
      throw new InputError(`the dependencies form a cycle: ${cycle.join(" -> ")}`);
    }
  }
}
