/** The picture of a cone or a fan: lattice points, walls, labelled rays and a Hilbert basis. */
import { dot, type Matrix, multiply, type Vector } from "../linalg/matrix.ts";
import { drawLattice, placed, type Region } from "./lattice.ts";
import { checkPlot, labelText, type PlotOptions } from "./options.ts";
import { type Plot, plotOf } from "./plot.ts";
import { directionOf, inner, mean, moved, norm, scaled, unit } from "./points.ts";
import type { Point } from "./scene.ts";
import { coordinatesText, Sketch } from "./sketch.ts";
import { ballWindow, capWindow, planeWindow, type Window } from "./window.ts";

/** Past this size no lattice can be seen, and generators are drawn by their directions alone. */
const LARGEST_TO_SCALE = 1000;
const LONGEST_COORDINATES = 24;
const MOST_LABELS_WITH_COORDINATES = 16;

export interface Ray {
  readonly vector: Vector;
  /** In the ambient cone or fan. */
  readonly index: number;
}

/** A 2-d cone, as directions that sweep it with less than a half turn between neighbours. */
export interface Wall {
  readonly sweep: Matrix;
  readonly index: number;
}

export interface Figure extends Region {
  readonly name: string;
  readonly rays: readonly Ray[];
  readonly walls: readonly Wall[];
  /** Whether the rays generate one strictly convex cone. */
  readonly isPointed: boolean;
  /** Absent for a fan. */
  readonly hilbertBasis?: () => Matrix;
}

function windowOf(
  figure: Figure,
  tips: readonly Point[],
  marks: readonly Point[],
  radius?: number,
): Window {
  if (figure.dim < 3) return planeWindow(marks, radius);
  const mayCap = figure.isPointed && tips.length > 0 && !radius;
  return (mayCap && capWindow(tips, marks)) || ballWindow(marks, radius);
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

function drawWalls(sketch: Sketch, figure: Figure, window: Window, options: PlotOptions): void {
  const usual = figure.walls.length === 1 ? ["σ"] : "σ";
  const { wallLabel = figure.dim < 3 ? usual : null } = options;
  const origin = window.low.map(() => 0);
  for (const [position, { sweep, index }] of figure.walls.entries()) {
    const stops = inRightAngles(sweep).map(directionOf);
    const rim = stops.flatMap((from, i) =>
      i + 1 < stops.length ? window.rim(from, stops[i + 1]) : [window.exit(from)],
    );
    sketch.wall([origin, ...rim], index);
    if (figure.dim === 3) sketch.line("rim", rim);
    const place = wallLabelPlace(sweep.map(directionOf), window);
    if (place) sketch.label("wall", labelText(wallLabel, position, index), place);
  }
}

function rayText(
  { rays }: Figure,
  position: number,
  { rayLabel }: PlotOptions,
): string | undefined {
  const { vector, index } = rays[position];
  if (rayLabel !== undefined) return labelText(rayLabel, position, index);
  const [name, coordinates] = [labelText("u", position, index), coordinatesText(vector)];
  const isShort = coordinates.length <= LONGEST_COORDINATES;
  return isShort && rays.length <= MOST_LABELS_WITH_COORDINATES ? `${name} = ${coordinates}` : name;
}

/** Where a ray runs along an axis, its label takes the place of the letter. */
function drawAxes(sketch: Sketch, { dim, rays }: Figure, { low, high }: Window): void {
  const isFree = (axis: number): boolean =>
    !rays.some(({ vector }) =>
      vector.every((entry, i) => (i === axis ? entry > 0n : entry === 0n)),
    );
  if (dim < 3) {
    sketch.axes(placed(low.slice(0, dim)), placed(high.slice(0, dim)), isFree);
    return;
  }
  const least = 0.55 * Math.max(...high, ...scaled(low, -1));
  const ends = high.map((end, axis) => (isFree(axis) ? Math.max(end * 1.3, least) : 0));
  sketch.axes([0, 0, 0], ends, isFree);
}

export function plotFigure(figure: Figure, options: PlotOptions): Plot {
  checkPlot(figure.dim, options);
  const { showRays = true, showGenerators = true, showWalls = true, showLattice, radius } = options;
  const sketch = new Sketch(options);
  const vectors = figure.rays.map(({ vector }) => vector);
  const isToScale = vectors.every((vector) => norm(placed(vector)) <= LARGEST_TO_SCALE);
  const directions = vectors.map((vector) => placed(directionOf(vector)));
  const tips =
    isToScale || radius ? vectors.map(placed) : directions.map((direction) => scaled(direction, 8));
  const isSmall = tips.every((tip) => norm(tip) <= (figure.dim < 3 ? 40 : 20)) && isToScale;
  const showsBasis = (isToScale || radius) && (options.showHilbertBasis ?? isSmall);
  const basis = (showsBasis && figure.hilbertBasis?.()) || [];
  const window = windowOf(figure, tips, [...tips, ...basis.map(placed)], radius);
  const origin = window.low.map(() => 0);

  for (const [position, tip] of tips.entries()) {
    const end = window.exit(directions[position]);
    if (showRays) sketch.line("ray", [origin, end]);
    sketch.label("ray", rayText(figure, position, options), end, window.behind(end));
    if (!showGenerators || !window.contains(tip)) continue;
    sketch.arrow(origin, tip);
    if (basis.some((element) => element.join() === vectors[position].join())) continue;
    const meaning = isToScale || radius ? "generator" : "generator, not to scale";
    sketch.dot("corner", tip, meaning, coordinatesText(vectors[position]));
  }
  for (const element of basis.filter((vector) => window.contains(placed(vector)))) {
    sketch.dot("basis", placed(element), "Hilbert basis", coordinatesText(element));
  }
  if (showWalls) drawWalls(sketch, figure, window, options);
  drawAxes(sketch, figure, window);
  // All round the origin, points in space would be a cloud that says nothing.
  const isCloud = figure.dim === 3 && !figure.isPointed && !figure.hilbertBasis;
  if ((isToScale || radius) && (showLattice || !isCloud)) {
    drawLattice(sketch, figure, window, showLattice);
  }
  sketch.dot("inner", origin);
  return plotOf(sketch, figure.name, options);
}
