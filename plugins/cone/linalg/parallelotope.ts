import { dualForms } from "./elimination.ts";
import { hermiteBasis } from "./hermite.ts";
import { modulo } from "./integers.ts";
import { dot, type Matrix, multiply, type Vector } from "./matrix.ts";
import { saturate } from "./smith.ts";
import { zeroVector } from "./vectors.ts";

/** The integer points that are a sum of independent edges, each times a factor in `[0, 1)`. */
export function parallelotopePoints(edges: Matrix, width: number): Vector[] {
  const basis = saturate(edges, width);
  const inBasis = dualForms(basis, width);
  const inEdges = dualForms(edges, width);
  const { scale } = inEdges;
  // The diagonal of the Hermite form spans a box with one point of each class modulo the edges.
  const box = hermiteBasis(
    edges.map((edge) => inBasis.forms.map((form) => dot(form, edge) / inBasis.scale)),
  );

  const factors: Vector[] = [zeroVector(edges.length)];
  for (const [axis, vector] of basis.entries()) {
    const step = inEdges.forms.map((form) => dot(form, vector));
    const added = factors.length * (Number(box[axis][axis]) - 1);
    for (let i = 0; i < added; i++) {
      factors.push(factors[i].map((factor, k) => modulo(factor + step[k], scale)));
    }
  }
  return multiply(factors, edges, width).map((point) => point.map((entry) => entry / scale));
}
