/** The address of a kernel object of one kind. It is negative past 2 GiB, as WebAssembly returns it. */
export type Handle<Kind extends string> = number & { readonly kind: Kind };

export type TableHandle = Handle<"table">;
export type SolutionHandle = Handle<"solution">;
export type EvaluatorHandle = Handle<"evaluator">;
type Digits = Handle<"digits">;
type Description = Handle<"double description">;
type Boundary = Handle<"boundary">;
type Primal = Handle<"primal">;
type Dual = Handle<"dual">;
export type IncidenceHandle = Handle<"incidence">;
export type SeriesHandle = Handle<"series">;
export type DescentHandle = Handle<"descent">;
type FaceCount = Handle<"face count">;
type SignedVolume = Handle<"signed volume">;
type Lifting = Handle<"lifting">;

/** A boolean result. */
type Flag = 0 | 1;

/** What assembly/index.ts exports. Each function is explained where it is defined. */
export interface KernelExports {
  controlAddress(): number;
  resetHeap(limit: number): void;
  startScratch(): void;
  remainingMemory(): number;
  allocate(bytes: bigint): number;
  release(address: number): void;
  setWorkerCount(count: number): void;

  blankMagnitude(length: number): number;
  wideWord(magnitude: number, negative: boolean): bigint;
  unpackTable(words: number, length: number, width: number): TableHandle;
  packRows(
    table: TableHandle,
    start: number,
    end: number,
    entryBytes: number,
    address: number,
    digits: Digits | 0,
  ): void;
  newDigits(): Digits;
  digitsAddress(digits: Digits): number;
  digitsLength(digits: Digits): number;
  tableLength(table: TableHandle): number;
  tableWidth(table: TableHandle): number;
  tableBits(table: TableHandle): number;
  concatenate(first: TableHandle, second: TableHandle): TableHandle;
  applyForms(table: TableHandle, forms: TableHandle, primitive: boolean): TableHandle;
  primitiveRows(table: TableHandle): TableHandle;
  reduceRows(table: TableHandle, basis: TableHandle): TableHandle;
  rowsBetween(table: TableHandle, form: TableHandle, low: number, high: number): TableHandle;
  distinctRows(table: TableHandle): TableHandle;
  shuffleRows(table: TableHandle): TableHandle;
  sortRows(table: TableHandle): TableHandle;
  sortByValue(table: TableHandle, form: TableHandle): TableHandle;
  independentRows(table: TableHandle): TableHandle;
  dualRows(table: TableHandle): TableHandle;

  startDoubleDescription(constraints: TableHandle): Description;
  insertConstraint(state: Description, constraints: TableHandle, number: number): number;
  chooseCut(state: Description, constraints: TableHandle, next: number, countsZeros: boolean): void;
  finishDoubleDescription(state: Description): SolutionHandle;
  startElimination(incidence: IncidenceHandle): Description;
  eliminate(state: Description, last: number): TableHandle;
  startBoundary(points: TableHandle, spareBits: number): Boundary;
  insertPoint(boundary: Boundary, number: number): Flag;
  madeCells(boundary: Boundary): number;
  flatCells(boundary: Boundary): number;
  finishBoundary(boundary: Boundary): SolutionHandle;
  solutionRays(solution: SolutionHandle): TableHandle;
  solutionFacets(solution: SolutionHandle): TableHandle;
  solutionEquations(solution: SolutionHandle): TableHandle;

  evaluateSome(evaluator: EvaluatorHandle, most: number): number;
  stuckDeterminant(evaluator: EvaluatorHandle): number;

  startPrimal(generators: TableHandle, level: TableHandle, subdivideFrom: number): Primal;
  placeGenerator(primal: Primal, generators: TableHandle, number: number): Flag;
  triangulatePyramids(primal: Primal, most: number): Flag;
  primalEvaluator(primal: Primal): EvaluatorHandle;
  primalHull(primal: Primal): Description;
  candidateBytes(primal: Primal): number;
  thinCandidates(primal: Primal, facets: TableHandle): number;
  reduceCandidates(primal: Primal, facets: TableHandle): TableHandle;

  startDual(constraintCount: number, isTruncated: boolean): Dual;
  beginCut(dual: Dual, column: number, pivot: TableHandle): void;
  advanceCut(dual: Dual, most: number): Flag;
  endCut(dual: Dual, pivot: TableHandle): void;
  opposingPairs(dual: Dual, column: number): number;
  pointCount(dual: Dual): number;
  hasOverflowed(dual: Dual): Flag;
  pointValues(dual: Dual): TableHandle;

  startLifting(dim: number): Lifting;
  addProjection(lifting: Lifting, facets: TableHandle): void;
  liftSome(lifting: Lifting, most: number): Flag;
  liftedPoints(lifting: Lifting): TableHandle;

  findIncidence(rays: TableHandle, normals: TableHandle): IncidenceHandle;
  listSimplices(incidence: IncidenceHandle): TableHandle;
  startFaceCount(incidence: IncidenceHandle): FaceCount;
  countSomeFaces(state: FaceCount, most: number): number;
  faceTotals(state: FaceCount): TableHandle;
  startDescent(
    incidence: IncidenceHandle,
    degrees: TableHandle,
    series: SeriesHandle | 0,
  ): DescentHandle;
  descendSome(
    descent: DescentHandle,
    most: number,
    cacheBytes: number,
    facesPerTurn: number,
  ): number;
  totalVolume(descent: DescentHandle): TableHandle;
  startSignedVolume(
    dual: IncidenceHandle,
    forms: TableHandle,
    denominator: TableHandle,
  ): SignedVolume;
  decomposeSome(volume: SignedVolume, most: number): Flag;
  addSignedTerms(volume: SignedVolume, most: number): number;
  finishSignedVolume(volume: SignedVolume): TableHandle;
  startSeries(
    incidence: IncidenceHandle,
    forms: TableHandle,
    length: number,
    subdivideFrom: number,
    tabulated: number,
    residueCost: number,
  ): SeriesHandle;
  seriesEvaluator(series: SeriesHandle): EvaluatorHandle;
  hasProbeFailed(series: SeriesHandle): Flag;
  expandTerms(series: SeriesHandle, bytes: number): void;
  finishSeries(series: SeriesHandle): TableHandle;
}
