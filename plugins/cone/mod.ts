export { fVector, triangulate } from "./engine/faces.ts";
export { hilbertBasis, latticePoints } from "./engine/hilbert.ts";
export { hull } from "./engine/hull.ts";
export { RowSet } from "./engine/row-set.ts";
export { hilbertSeries } from "./engine/series.ts";
export type * from "./engine/types.ts";
export { multiplicity } from "./engine/volume.ts";
export { LimitError } from "./kernel/limit-error.ts";
