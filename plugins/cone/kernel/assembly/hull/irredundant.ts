import { mark, rewind } from "../runtime/scratch";
import { scratchSpan } from "../runtime/span";
import { has, intersect, listMembers, sizeOf } from "../sets/bits";
import { DoubleDescription } from "./double-description";
import { newSolution, Solution } from "./solution";

/** Reads off the facets: the constraints whose sets of rays are maximal among the proper ones. */
export function finishDoubleDescription(state: DoubleDescription): Solution {
  const solution = newSolution(state.dim);
  const count = state.inserted.length;
  const words = state.words;
  const position = mark();
  const members = scratchSpan<i32>(count);
  const everywhere = scratchSpan<u64>(words);
  // For each constraint, those that vanish on all the rays on which it does.
  const closures = scratchSpan<u64>(i64(count) * words);
  for (let i = 0; i < words; i++) everywhere[i] = u64.MAX_VALUE;
  for (let i = 0; i < count * words; i++) closures[i] = u64.MAX_VALUE;
  for (let i = 0; i < state.rays.length; i++) {
    const ray = state.rays[i];
    solution.rays.rows.push(state.rowOf(ray));
    intersect(everywhere, everywhere, ray, words);
    for (let j = listMembers(members, ray, words) - 1; j >= 0; j--) {
      const closure = closures.from(members[j] * words);
      for (let word = 0; word < words; word++) closure[word] &= ray[word];
    }
  }
  for (let own = 0; own < count; own++) {
    if (has(everywhere, own)) {
      solution.equations.rows.push(state.inserted[own]);
      continue;
    }
    const closure = closures.from(own * words);
    let isFacet = true;
    const rivals = sizeOf(closure, words) > 1 ? count : 0;
    for (let rival = 0; rival < rivals && isFacet; rival++) {
      if (rival === own || !has(closure, rival) || has(everywhere, rival)) continue;
      // Of two constraints with the same rays, the earlier stands for the facet.
      isFacet = own < rival && has(closures.from(rival * words), own);
    }
    if (isFacet) solution.facets.rows.push(state.inserted[own]);
  }
  rewind(position);
  return solution;
}
