import { inner } from "../linalg/floats.ts";
import { dot, type Matrix, multiply } from "../linalg/matrix.ts";
import { labelText, type PlotOptions } from "./options.ts";
import { directionOf, mean, moved, norm, scaled, unit } from "./points.ts";
import type { Point } from "./scene.ts";
import type { Sketch } from "./sketch.ts";
import type { Window } from "./window.ts";

/** A 2-d cone, as directions that sweep it with less than a half turn between neighbours. */
export interface Wall {
  readonly sweep: Matrix;
  readonly index: number;
}

/** Near the rim and, in the plane, between the lattice points. A sliver has no room for a label. */
function wallLabelPlace(directions: readonly Point[], window: Window): Point | undefined {
  const [first, second] = directions;
  const inwards = moved(second, first, -inner(first, second));
  const isSector = directions.length === 2;
  const place = scaled(window.exit(isSector ? mean(directions) : inwards), 0.75);
  const size = norm(moved(window.high, window.low, -1));
  const hasRoom = (point: Point): boolean =>
    directions.every((ray) => {
      const along = Math.max(inner(point, ray), 0);
      return norm(moved(point, ray, -along)) > size / 60;
    });
  const between = place.map((entry) => Math.floor(entry) + 0.5);
  const isAside =
    inner(between, inwards) > 0 &&
    (!isSector || inner(unit(between), first) > inner(first, second));
  const isInside = window.contains(scaled(between, 1.1));
  if (place.length === 2 && isAside && isInside && hasRoom(between)) return between;
  return hasRoom(place) ? place : undefined;
}

/** Adds an exact direction inside each obtuse angle, whose sides doubles may take for opposite. */
function inRightAngles(sweep: Matrix): Matrix {
  return sweep.flatMap((from, i) => {
    const to = sweep[i + 1] ?? from;
    const overlap = dot(from, to);
    return overlap < 0n
      ? [from, ...multiply([[-overlap, dot(from, from)]], [from, to], to.length)]
      : [from];
  });
}

export function drawWalls(
  sketch: Sketch,
  walls: readonly Wall[],
  window: Window,
  options: PlotOptions,
): void {
  const isInSpace = window.low.length === 3;
  const usual = walls.length === 1 ? ["σ"] : "σ";
  const { wallLabel = isInSpace ? null : usual } = options;
  const origin = window.low.map(() => 0);
  for (const [position, { sweep, index }] of walls.entries()) {
    const stops = inRightAngles(sweep).map(directionOf);
    const rim = stops.flatMap((from, i) =>
      i + 1 < stops.length ? window.rim(from, stops[i + 1]) : [window.exit(from)],
    );
    sketch.wall([origin, ...rim], index);
    if (isInSpace) sketch.line("rim", rim);
    const place = wallLabelPlace(sweep.map(directionOf), window);
    if (place) sketch.label("wall", labelText(wallLabel, position, index), place);
  }
}
