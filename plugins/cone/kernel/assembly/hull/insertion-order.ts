import { prepareForm } from "../numbers/form";
import { Table } from "../numbers/table";
import { mark, rewind } from "../runtime/scratch";
import { SAMPLED_CONSTRAINTS, SAMPLED_RAYS, SPARSE_SAMPLE_STEP } from "../thresholds";
import { DoubleDescription } from "./double-description";

/**
 * Moves to place `next`, from among the later constraints, the one that is negative on the most rays,
 * or else positive on the fewest, as far as a sample tells. The table must be the caller's own.
 */
export function chooseCut(
  state: DoubleDescription,
  constraints: Table,
  next: i32,
  countsZeros: bool,
): void {
  // A sparse constraint is positive on few rays, which only a larger sample shows.
  const wanted = countsZeros
    ? max(SAMPLED_RAYS, state.rays.length / SPARSE_SAMPLE_STEP)
    : SAMPLED_RAYS;
  const rayCount = min(state.rays.length, wanted);
  const position = mark();
  let best = next;
  let most = 0;
  for (let number = next; number < min(constraints.length, next + SAMPLED_CONSTRAINTS); number++) {
    const form = prepareForm(constraints[number], state.dim);
    let cut = 0;
    for (let i = 0; i < rayCount; i++) {
      const ray = state.rays[i32((i64(i) * state.rays.length) / rayCount)];
      cut += i32(form.signAt(state.rowOf(ray)) < i32(countsZeros));
    }
    rewind(position);
    if (cut <= most) continue;
    best = number;
    most = cut;
  }
  constraints.rows.items.swap(next, best);
}
