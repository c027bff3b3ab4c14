import { type EngineOptions, fVector } from "../engine/mod.ts";
import { levelForm, type Problem } from "../formats/problem.ts";
import { defineTask } from "./task.ts";

/**
 * The faces of a polyhedron are those of its cone that do not lie at level 0, where the faces of
 * the recession cone do. Both cones have the same smallest face, which stands for the empty one.
 */
function polyhedronFVector({ description }: Problem, options: EngineOptions): number[] {
  const equations = [...(description.equations ?? []), levelForm(description)];
  const isPolytope = description.generators?.every((row) => row.at(-1) !== 0n) ?? false;
  const atInfinity = isPolytope ? [1] : fVector({ ...description, equations }, options);
  const [, ...finite] = fVector(description, options).map(
    (count, dim) => count - (atInfinity[dim] ?? 0),
  );
  return [1, ...finite.filter((count) => count > 0)];
}

export default defineTask({}, (problem, options) => {
  const isCone = problem.kind === "cone";
  const counts = isCone
    ? fVector(problem.description, options)
    : polyhedronFVector(problem, options);
  const total = counts.reduce((sum, count) => sum + count);
  const range = isCone ? "the smallest to the cone" : "the empty one to the polyhedron";
  return {
    summary: [`f-vector: ${counts.join(" ")}`, `Faces in all, from ${range} itself: ${total}`],
    values: { fVector: counts },
  };
});
