/** The picture of a cone or a fan: lattice points, walls, labelled rays and a Hilbert basis. */
import type { Matrix, Vector } from "../linalg/matrix.ts";
import { drawLattice, placed, type Region } from "./lattice.ts";
import { labelText, type PlotOptions } from "./options.ts";
import { type Plot, plotOf } from "./plot.ts";
import { directionOf, longest, scaled } from "./points.ts";
import type { Point } from "./scene.ts";
import { coordinatesText, Sketch } from "./sketch.ts";
import { drawWalls, type Wall } from "./walls.ts";
import { ballWindow, capWindow, planeWindow, type Window } from "./window.ts";

/** Past this size no lattice can be seen, and generators are drawn by their directions alone. */
const LARGEST_TO_SCALE = 1000;
/** By dimension: the longest ray for which the Hilbert basis is drawn unasked. */
const LARGEST_WITH_BASIS: Readonly<Record<number, number>> = { 1: 40, 2: 40, 3: 20 };
const LONGEST_COORDINATES = 24;
const MOST_LABELS_WITH_COORDINATES = 16;

export interface Ray {
  readonly vector: Vector;
  /** In the ambient cone or fan. */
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

interface Layout {
  readonly isToScale: boolean;
  readonly tips: readonly Point[];
  readonly basis: Matrix;
}

function windowOf(figure: Figure, { tips, basis }: Layout, radius?: number): Window {
  const marks = [...tips, ...basis.map(placed)];
  if (figure.dim < 3) return planeWindow(marks, radius);
  const mayCap = figure.isPointed && tips.length > 0 && !radius;
  return (mayCap && capWindow(tips, marks)) || ballWindow(marks, radius);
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

/** Where the generators are drawn, and which of the parts that need a true scale are. */
function layoutOf(figure: Figure, options: PlotOptions): Layout {
  const { radius, showLattice, showHilbertBasis } = options;
  const tips = figure.rays.map(({ vector }) => placed(vector));
  const size = longest(tips);
  if (size <= LARGEST_TO_SCALE || radius !== undefined) {
    const showsBasis = showHilbertBasis ?? size <= LARGEST_WITH_BASIS[figure.dim];
    return { isToScale: true, tips, basis: (showsBasis && figure.hilbertBasis?.()) || [] };
  }
  if (showLattice || showHilbertBasis) {
    throw new RangeError("the rays are too long for a picture of lattice points: give a radius");
  }
  const directions = figure.rays.map(({ vector }) => scaled(placed(directionOf(vector)), 8));
  return { isToScale: false, tips: directions, basis: [] };
}

function drawRays(
  sketch: Sketch,
  figure: Figure,
  layout: Layout,
  window: Window,
  options: PlotOptions,
): void {
  const { showRays = true, showGenerators = true } = options;
  const origin = window.low.map(() => 0);
  const inBasis = new Set(layout.basis.map((element) => element.join()));
  const meaning = layout.isToScale ? "generator" : "generator, not to scale";
  for (const [position, { vector }] of figure.rays.entries()) {
    const [tip, end] = [layout.tips[position], window.exit(placed(directionOf(vector)))];
    if (showRays) sketch.line("ray", [origin, end]);
    sketch.label("ray", rayText(figure, position, options), end, window.behind(end));
    if (!showGenerators || !window.contains(tip)) continue;
    sketch.arrow(origin, tip);
    if (!inBasis.has(vector.join())) sketch.dot("corner", tip, meaning, coordinatesText(vector));
  }
  sketch.dot("inner", origin);
}

export function plotFigure(figure: Figure, options: PlotOptions): Plot {
  const { showWalls = true, showLattice, radius } = options;
  const sketch = new Sketch(options);
  const layout = layoutOf(figure, options);
  const window = windowOf(figure, layout, radius);
  drawRays(sketch, figure, layout, window, options);
  for (const element of layout.basis.filter((vector) => window.contains(placed(vector)))) {
    sketch.dot("basis", placed(element), "Hilbert basis", coordinatesText(element));
  }
  if (showWalls) drawWalls(sketch, figure.walls, window, options);
  drawAxes(sketch, figure, window);
  // All round the origin, points in space would be a cloud that says nothing.
  const isCloud = figure.dim === 3 && !figure.isPointed && !figure.hilbertBasis;
  if (layout.isToScale && (showLattice || !isCloud))
    drawLattice(sketch, figure, window, showLattice);
  return plotOf(sketch, figure.name, options);
}
