import type { Vector } from "../linalg/matrix.ts";
import { gridPoints } from "./points.ts";
import type { Point } from "./scene.ts";
import type { Sketch } from "./sketch.ts";
import type { Window } from "./window.ts";

/** The most points of the window's box, and the most that are drawn, for dimensions 2 and 3. */
const MOST_UNASKED = { tried: [2500, 20_000], drawn: [2500, 250] };
const MOST_ASKED = 100_000;

/** What a picture has to know of a set to draw the lattice round it. */
export interface Region {
  readonly dim: number;
  isLatticePoint(point: Vector): boolean;
  contains(point: Vector): boolean;
}

/** In the plane, a line is drawn as the x axis. */
export function placed(point: readonly (number | bigint)[]): Point {
  return point.length === 1 ? [Number(point[0]), 0] : point.map(Number);
}

/**
 * Draws the lattice points of a window, in space only those of the region, and says whether it did.
 * Unless `isWanted` is given, it does so if they are few.
 */
export function drawLattice(
  sketch: Sketch,
  region: Region,
  { low, high, contains }: Pick<Window, "low" | "high" | "contains">,
  isWanted: boolean | undefined,
): boolean {
  if (isWanted === false) return false;
  const { dim } = region;
  const inSpace = Number(dim === 3);
  const most = isWanted ? MOST_ASKED : MOST_UNASKED.tried[inSpace];
  const grid = gridPoints(low.slice(0, dim), high.slice(0, dim), most);
  if (!grid && isWanted) {
    throw new RangeError(`the picture would have over ${MOST_ASKED} lattice points`);
  }
  const dots = (grid ?? [])
    .map((point) => point.map(BigInt))
    .filter((point) => contains(placed(point)) && region.isLatticePoint(point))
    .map((point) => ({ at: placed(point), isInside: region.contains(point) }))
    .filter(({ isInside }) => isInside || !inSpace);
  if (!grid || (!isWanted && dots.length > MOST_UNASKED.drawn[inSpace])) return false;
  for (const { at, isInside } of dots) {
    sketch.dot(isInside ? "inner" : "outer", at, isInside ? "lattice point" : undefined);
  }
  return true;
}
