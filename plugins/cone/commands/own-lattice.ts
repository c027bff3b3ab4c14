/** Coordinates in the lattice that a file names by `lattice` or `congruences`. */
import { type ConeDescription, type EngineOptions, type Hull, hull } from "../engine/mod.ts";
import { hermiteBasis, integerKernel } from "../linalg/hermite.ts";
import { addMultiple, identity, type Matrix, type Vector } from "../linalg/matrix.ts";

/**
 * A basis in which each row ends further right than the one before, so that only the last row has
 * a level. It is absent for Z^n.
 */
export function latticeBasis(description: ConeDescription): Matrix | undefined {
  const { ambientDim, lattice, congruences } = description;
  if (!lattice && !congruences?.length) return undefined;
  const space = { ambientDim, generators: [], lines: identity(ambientDim), lattice, congruences };
  const mirrored = hull(space)
    .lines.toArray()
    .map((row) => row.toReversed());
  return hermiteBasis(mirrored)
    .map((row) => row.toReversed())
    .reverse();
}

/** The coordinates of a vector in a `latticeBasis`, if it lies in that lattice. */
export function coordinatesIn(basis: Matrix, vector: Vector): Vector | undefined {
  const rest = [...vector];
  const reversed = basis.toReversed().map((row) => {
    const pivot = row.findLastIndex((entry) => entry !== 0n);
    const factor = rest[pivot] / row[pivot];
    addMultiple(rest, -factor, row);
    return factor;
  });
  return rest.every((entry) => entry === 0n) ? reversed.reverse() : undefined;
}

/** The cone in the coordinates of its lattice, where that lattice is Z^rank. */
export function hullInLattice(
  description: ConeDescription,
  options: EngineOptions,
): { cone: Hull; basis: Matrix | undefined } {
  const cone = hull(description, options);
  const basis = latticeBasis(description);
  if (!basis) return { cone, basis };
  const [generators, lines] = [cone.rays, cone.lines].map((rows) =>
    rows.toArray().map((row) => coordinatesIn(basis, row) as Vector),
  );
  return { cone: hull({ ambientDim: basis.length, generators, lines }, options), basis };
}

/** The same cone, with the span of its lattice written out among the equations. */
export function withinLattice(cone: ConeDescription): ConeDescription {
  const { ambientDim, lattice, equations = [] } = cone;
  return lattice
    ? { ...cone, equations: [...equations, ...integerKernel(lattice, ambientDim)] }
    : cone;
}
