export { LimitError } from "../kernel/limit-error.ts";
export { fVector, triangulate } from "./faces.ts";
export { hilbertBasis, latticePoints } from "./hilbert.ts";
export { hull } from "./hull.ts";
export { RowSet } from "./row-set.ts";
export { hilbertSeries } from "./series.ts";
export type * from "./types.ts";
export { multiplicity } from "./volume.ts";
