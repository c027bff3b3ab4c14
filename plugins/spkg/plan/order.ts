import { InputError } from "../../../core/mod.ts";

/**
 * Walks depth first, without recursion, so that a chain of any length fits. `visit` yields each
 * name that must be finished before it goes on, and is told who first asked for its own.
 */
export function walkInOrder(
  roots: Iterable<string>,
  visit: (name: string, parent: string | undefined) => Iterator<string>,
): void {
  const finished = new Map<string, boolean>();
  const path: string[] = [];
  const pending: Iterator<string>[] = [roots[Symbol.iterator]()];
  while (pending.length > 0) {
    const { done, value: name } = pending[pending.length - 1].next();
    if (done) {
      pending.pop();
      if (path.length > 0) finished.set(path.pop() as string, true);
    } else if (!finished.has(name)) {
      finished.set(name, false);
      pending.push(visit(name, path.at(-1)));
      path.push(name);
    } else if (!finished.get(name)) {
      const cycle = [...path.slice(path.indexOf(name)), name];
      throw new InputError(`the dependencies form a cycle: ${cycle.join(" -> ")}`);
    }
  }
}
