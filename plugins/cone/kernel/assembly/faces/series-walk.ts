// Walks every path of the face graph. A path's facets make its simplex triangular, so each step
// settles one coordinate of the probe and of every residue, and paths that begin alike share that
// work. No matrix is inverted until a determinant grows too large to carry its residues along.
import { addMultiple } from "../numbers/combine";
import { dot } from "../numbers/dot";
import { divide, Int, modulo, multiply } from "../numbers/integer";
import { Row, scratchRow } from "../numbers/row";
import { mark, rewind, temporary } from "../runtime/scratch";
import { Span, scratchSpan } from "../runtime/span";
import { Face, Step } from "./face-graph";
import { Series } from "./series";
import { Term } from "./terms";

/** What is left of a simplex's probe and residues, in the span of the face that a path has reached. */
@unmanaged
class Walk {
  term: Term;
  /** The rays so far. The span is shared by the whole walk. */
  rays: Span<Row>;
  depth: i32;
  /** The product of the heights so far, and so the number of residues; 0 once they are not carried. */
  determinant: i32;
  /** A positive multiple of the probe's projection. */
  probe: Row;
  /** The residues' projections, times the determinant. The first is the origin, and has no row. */
  residues: Span<Row>;
  /** The degree of the part of each residue that is settled, times the determinant. */
  degrees: Span<i64>;
}

/** `factor * row`, on the scratch stack. */
// @inline
function scaled(row: Row, factor: Int, width: i32): Row {
  const result = scratchRow(width);
  if (factor === 1) {
    result.entries.copy(row.entries, width);
    result.bits = row.bits;
    return result;
  }
  for (let i = 0; i < width; i++) result[i] = multiply(factor, row[i]);
  return result.measure(width);
}

/** A copy that steps can change in place. */
function fork(walk: Walk, width: i32): Walk {
  const copy = temporary<Walk>();
  const count = walk.determinant;
  copy.term = walk.term;
  copy.rays = walk.rays;
  copy.depth = walk.depth;
  copy.determinant = count;
  if (count === 0) return copy;
  copy.probe = scaled(walk.probe, 1, width);
  copy.degrees = scratchSpan<i64>(count);
  copy.degrees.copy(walk.degrees, count);
  copy.residues = scratchSpan<Row>(count);
  for (let i = 1; i < count; i++) copy.residues[i] = scaled(walk.residues[i], 1, width);
  return copy;
}

/** A step of height h refines the lattice h times: each residue gets h - 1 shifted copies. */
function refine(walk: Walk, step: Step, width: i32): void {
  const height = i32(step.height);
  const count = walk.determinant;
  const residues = scratchSpan<Row>(count * height);
  const degrees = scratchSpan<i64>(count * height);
  for (let shift = 0, next = 0; shift < height; shift++) {
    for (let i = 0; i < count; i++, next++) {
      degrees[next] = walk.degrees[i] * height;
      if (next === 0) continue;
      residues[next] = scaled(step.lift, i64(shift) * count * height, width);
      if (i > 0) addMultiple(residues[next], height, walk.residues[i], 0, width);
    }
  }
  walk.residues = residues;
  walk.degrees = degrees;
  walk.determinant = count * height;
  walk.probe = scaled(walk.probe, height, width);
}

/**
 * Settles the coordinate of the step's ray. In a simplex the later facets vanish on that ray, so
 * there `projects` is false and the rows can stay as they are.
 */
function advance(series: Series, walk: Walk, step: Step, projects: bool): void {
  const width = series.incidence.dim;
  const ray = series.incidence.rays[step.ray];
  walk.rays[walk.depth++] = ray;
  if (walk.determinant === 0) return;
  if (step.height !== 1) {
    if (step.height > i64(series.carriedDeterminant / walk.determinant)) {
      walk.determinant = 0;
      return;
    }
    refine(walk, step, width);
  }
  const normal = series.incidence.normals[step.facet];
  const rayValue = multiply(step.scale, step.height);
  const degree = series.degrees[step.ray];
  const count = walk.determinant;
  const side = dot(normal, walk.probe, width);
  if (side === 0) series.probeFailed = true;
  if (projects)
    addMultiple(walk.probe, rayValue === 1 ? -side : -divide(side, rayValue), ray, 0, width);
  // A coordinate of 0 on a lost facet counts as 1.
  const zeroCount = side < 0 ? i64(count) : 0;
  walk.term = walk.term.with(degree);
  walk.degrees[0] += zeroCount * degree;
  for (let i = 1; i < count; i++) {
    const value = dot(normal, walk.residues[i], width);
    const coordinate = rayValue === 1 ? value : divide(value, rayValue);
    const fraction = modulo(coordinate, count);
    walk.degrees[i] += (fraction === 0 ? zeroCount : fraction) * degree;
    if (projects && coordinate !== 0) addMultiple(walk.residues[i], -coordinate, ray, 0, width);
  }
}

/** Walks all paths down from `face`. It changes `walk`. */
function visit(series: Series, walk: Walk, face: Face): void {
  if (changetype<usize>(face) === 0) {
    const count = walk.determinant;
    if (count === 0) series.evaluator.evaluate(walk.rays);
    for (let i = 0; i < count; i++) walk.term.coefficients[i32(walk.degrees[i] / count)]++;
    return;
  }
  const last = face.step(face.stepCount - 1);
  const projects = !face.isChain || changetype<usize>(last.base) !== 0;
  for (let i = 0; i < face.stepCount - 1; i++) {
    if (face.isChain) {
      advance(series, walk, face.step(i), projects);
      continue;
    }
    const position = mark();
    const branch = fork(walk, series.incidence.dim);
    advance(series, branch, face.step(i), true);
    visit(series, branch, face.step(i).base);
    rewind(position);
  }
  advance(series, walk, last, projects);
  visit(series, walk, last.base);
}

/** Adds the simplices of all paths that begin with `path`, a chain of steps from the whole cone. */
export function walkFace(series: Series, path: Face): void {
  const dim = series.incidence.dim;
  const walk = temporary<Walk>();
  walk.term = series.root;
  walk.rays = scratchSpan<Row>(dim);
  walk.depth = 0;
  walk.determinant = 1;
  walk.probe = scaled(series.evaluator.probe, 1, dim);
  walk.degrees = scratchSpan<i64>(1);
  walk.degrees[0] = 0;
  for (let i = 0; i < path.stepCount; i++) advance(series, walk, path.step(i), true);
  visit(series, walk, path.step(path.stepCount - 1).base);
}
