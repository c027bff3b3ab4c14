/** The picture of a cone or a fan: lattice points, walls, labelled rays and a Hilbert basis. */
import type { Matrix, Vector } from "../linalg/matrix.ts";
import { drawLattice, placed, type Region } from "./lattice.ts";
import { checkPlot, labelText, type PlotOptions } from "./options.ts";
import { type Plot, plotOf } from "./plot.ts";
import { directionOf, mean, norm, scaled } from "./points.ts";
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

function drawWalls(sketch: Sketch, figure: Figure, window: Window, options: PlotOptions): void {
  const { wallLabel = figure.dim < 3 ? "σ" : null } = options;
  const origin = window.low.map(() => 0);
  for (const [position, { sweep, index }] of figure.walls.entries()) {
    const directions = sweep.map(directionOf);
    const rim = directions.flatMap((from, i) =>
      i + 1 < sweep.length ? window.rim(from, directions[i + 1]) : [window.exit(from)],
    );
    sketch.wall([origin, ...rim], index);
    if (figure.dim === 3) sketch.line("rim", rim);
    const middle = mean(directions.slice(0, sweep.length === 3 ? 3 : 2));
    const at = scaled(window.exit(middle), 0.8);
    sketch.label("wall", labelText(wallLabel, position, index), at);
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

function drawAxes(sketch: Sketch, { dim, isPointed }: Figure, { low, high }: Window): void {
  const origin = low.map(() => 0);
  if (dim < 3) {
    sketch.axes(
      low.slice(0, dim).concat(0).slice(0, 2),
      high.slice(0, dim).concat(0).slice(0, 2),
      origin,
    );
    return;
  }
  const reach = Math.max(norm(low), norm(high)) * (isPointed ? 0.45 : 0.6);
  sketch.axes(
    origin,
    high.map((end) => Math.max(end * 1.15, reach)),
    origin,
  );
}

export function plotFigure(figure: Figure, options: PlotOptions): Plot {
  checkPlot(figure.dim, options);
  const { showRays = true, showGenerators = true, showWalls = true, showLattice, radius } = options;
  const sketch = new Sketch(options);
  const vectors = figure.rays.map(({ vector }) => vector);
  const isToScale = vectors.every((vector) => norm(placed(vector)) <= LARGEST_TO_SCALE);
  const directions = vectors.map((vector) => placed(directionOf(vector)));
  const tips =
    isToScale || radius ? vectors.map(placed) : directions.map((unit) => scaled(unit, 8));
  const isSmall = tips.every((tip) => norm(tip) <= (figure.dim < 3 ? 40 : 12)) && isToScale;
  const showsBasis = (isToScale || radius) && (options.showHilbertBasis ?? isSmall);
  const basis = (showsBasis && figure.hilbertBasis?.()) || [];
  const window = windowOf(figure, tips, [...tips, ...basis.map(placed)], radius);
  const origin = window.low.map(() => 0);

  for (const [position, tip] of tips.entries()) {
    const end = window.exit(directions[position]);
    if (showRays) sketch.line("ray", [origin, end]);
    sketch.label("ray", rayText(figure, position, options), end, origin);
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
  if (isToScale || radius) drawLattice(sketch, figure, window, showLattice);
  sketch.dot("inner", origin);
  return plotOf(sketch, figure.name, options);
}
