/** From cones and fans to figures. All is drawn in the coordinates of the ambient lattice. */
import type { Cone } from "../geometry/cone/cone.ts";
import { shapeOf } from "../geometry/cone/shape.ts";
import type { Fan } from "../geometry/fan/fan.ts";
import type { Lattice } from "../geometry/lattice/lattice.ts";
import type { Matrix } from "../linalg/matrix.ts";
import { negated } from "../linalg/vectors.ts";
import type { Region } from "./lattice.ts";
import { checkPlot, type PlotOptions } from "./options.ts";
import type { Plot } from "./plot.ts";
import { plotFigure } from "./rays.ts";

/** A quotient has no ambient coordinates, so it is drawn in its own. */
function regionOf(lattice: Lattice, contains: Region["contains"]): Region {
  return {
    dim: lattice.zero().length,
    contains,
    isLatticePoint: (point) => lattice.contains(point),
  };
}

function sweepOf(wall: Cone): Matrix {
  const [first, second] = wall.lines();
  if (!first) return wall.rays();
  if (second) return [first, second, negated(first), negated(second), first];
  return [first, wall.lattice().vectorAt(wall.shape.extreme[0]), negated(first)];
}

export function plotCone(cone: Cone, options: PlotOptions): Plot {
  const region = regionOf(cone.lattice(), (point) => cone.contains(point));
  checkPlot(region.dim, options);
  const indices = cone.ambientRayIndices();
  const figure = {
    ...region,
    name: `${cone}`,
    rays: cone.rays().map((vector, i) => ({ vector, index: indices[i] })),
    walls: cone.faces(2).map((wall, index) => ({ sweep: sweepOf(wall), index })),
    isPointed: cone.isStrictlyConvex(),
    hilbertBasis: () => cone.hilbertBasis(),
  };
  return plotFigure(figure, options);
}

export function plotFan(fan: Fan, options: PlotOptions): Plot {
  const region = regionOf(fan.lattice(), (point) => fan.supportContains(point));
  checkPlot(region.dim, options);
  const figure = {
    ...region,
    name: `${fan}`,
    rays: fan.rays().map((vector, index) => ({ vector, index })),
    walls: fan.cones(2).map((wall, index) => ({ sweep: wall.rays(), index })),
    isPointed: shapeOf({ ambientDim: fan.latticeDim(), generators: fan.rows }).lines.length === 0,
  };
  return plotFigure(figure, options);
}
