// Both minimal descriptions of a cone, in the coordinates of its lattice.
import { hull } from "../../engine/hull.ts";
import type { ConeDescription } from "../../engine/types.ts";
import { dot, type Matrix } from "../../linalg/matrix.ts";
import { withNegatives } from "../../linalg/vectors.ts";

export interface Shape {
  /** The extreme rays modulo the lines. */
  readonly extreme: Matrix;
  /** A basis of the lattice points on the lines. */
  readonly lines: Matrix;
  /** The inner facet normals modulo the equations. */
  readonly normals: Matrix;
  /** A basis of the integer forms that vanish on the cone. */
  readonly equations: Matrix;
}

export function shapeOf(description: ConeDescription): Shape {
  const { rays, lines, facets, equations } = hull(description);
  return {
    extreme: rays.toArray(),
    lines: lines.toArray(),
    normals: facets.toArray(),
    equations: equations.toArray(),
  };
}

/** The standard generators: the extreme rays, then each line in both directions. */
export function generatorsOf({ extreme, lines }: Shape): Matrix {
  return lines.length === 0 ? extreme : [...extreme, ...withNegatives(lines)];
}

/** Rows as doubles, and the largest sum of absolute values in one. */
function asDoubles(rows: Matrix, width: number): { entries: Float64Array; norm: number } {
  const entries = new Float64Array(rows.length * width);
  let norm = 0;
  for (let i = 0; i < rows.length; i++) {
    let sum = 0;
    for (let k = 0; k < width; k++) {
      entries[i * width + k] = Number(rows[i][k]);
      sum += Math.abs(entries[i * width + k]);
    }
    norm = Math.max(norm, sum);
  }
  return { entries, norm };
}

/** For each form, the indices of the points on which it vanishes. */
export function zeroSets(forms: Matrix, points: Matrix): number[][] {
  const width = forms[0]?.length ?? 0;
  const [left, right] = [asDoubles(forms, width), asDoubles(points, width)];
  // The product of the norms bounds every partial sum, so below 2^52 doubles are exact.
  const isSmall = left.norm * right.norm < 2 ** 52;
  return forms.map((form, i) => {
    const zeros: number[] = [];
    for (let j = 0; j < points.length; j++) {
      let sum = 0;
      for (let k = 0; k < width; k++)
        sum += left.entries[i * width + k] * right.entries[j * width + k];
      if (isSmall ? sum === 0 : dot(form, points[j]) === 0n) zeros.push(j);
    }
    return zeros;
  });
}
