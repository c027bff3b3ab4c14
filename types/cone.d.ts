// Generated from the source by `bun run build:types`. Do not edit.
import { SageError } from './core.js';

/** A vector of exact integers. */
type Vector = readonly bigint[];
/** A matrix of exact integers, as its rows. */
type Matrix = readonly Vector[];

/** Takes each piece of a text. The bytes are overwritten once it returns. */
type Sink = (bytes: Uint8Array) => void;

/**
 * An immutable list of integer rows, packed so that a million of them need no million arrays.
 *
 * @example
 * ```ts
 * RowSet.from([[1n, 2n], [0n, 5n]], 2).sorted().at(0) // => [0n, 5n]
 * ```
 */
declare class RowSet implements Iterable<bigint[]> {
    #private;
    readonly length: number;
    readonly width: number;
    private constructor();
    static from(rows: Matrix, width: number): RowSet;
    at(index: number): bigint[];
    [Symbol.iterator](): Iterator<bigint[]>;
    toArray(): bigint[][];
    /** In lexicographic order. */
    sorted(): RowSet;
    /** The rows whose entry in `column` has a sign that `keep` accepts. */
    filterByColumn(column: number, keep: (sign: -1 | 0 | 1) => boolean): RowSet;
    selectColumns(columns: readonly number[]): RowSet;
    /** Writes the JSON array of the rows, piece by piece. Entries past 2^53 - 1 are strings. */
    writeJson(sink: Sink): void;
    /** Writes one row to a line, piece by piece. */
    writeText(sink: Sink): void;
}

/**
 * A rational cone together with a lattice. The cone is the intersection of all that is given,
 * so a description with nothing but `ambientDim` is the whole space with the lattice Z^n.
 */
interface ConeDescription {
    readonly ambientDim: number;
    /** Rays that generate the cone, with `lines`. Absent means no restriction; empty means the origin. */
    readonly generators?: Matrix;
    /** Generators that count in both directions. Read only when `generators` is present. */
    readonly lines?: Matrix;
    /** Rows `a` with `a.x >= 0`. */
    readonly inequalities?: Matrix;
    /** Rows `a` with `a.x = 0`. */
    readonly equations?: Matrix;
    /** Rows `(a, m)`, one entry longer than the others, with `a.x = 0 (mod m)` on the lattice. */
    readonly congruences?: Matrix;
    /** Generators of a sublattice of Z^n. The cone is cut down to their span. */
    readonly lattice?: Matrix;
}
/** A step of a long computation. `total` is absent when it cannot be known ahead. */
interface Progress {
    readonly stage: string;
    readonly done: number;
    readonly total?: number;
}
/** How a computation runs. No option changes its result. */
interface EngineOptions {
    /** The most threads to use, the caller's included. Small inputs use one. Default: all cores. */
    readonly threads?: number;
    /** The most bytes of working memory; past it the computation throws a `LimitError`. */
    readonly maxMemory?: number;
    /** The Hilbert basis algorithm. Default: `"auto"`. */
    readonly algorithm?: "auto" | "primal" | "dual";
    /** Called synchronously, many times a second, while a long computation runs. */
    readonly onProgress?: (progress: Progress) => void;
}
/**
 * Both minimal descriptions of a cone. They depend on the cone and the lattice alone, not on how
 * they were given: rows are sorted, bases are in Hermite form, and a row that is defined only
 * modulo `lines` or `equations` is reduced by them.
 */
interface Hull {
    readonly ambientDim: number;
    readonly dim: number;
    /** The extreme rays modulo the lines, primitive in the cone's lattice. */
    readonly rays: RowSet;
    /** A lattice basis of the largest subspace in the cone. */
    readonly lines: RowSet;
    /** The inner facet normals modulo the equations, primitive in Z^n. */
    readonly facets: RowSet;
    /** A basis of the integer forms that vanish on the cone. */
    readonly equations: RowSet;
}
/** The minimal generators of a cone's lattice points: `basis` modulo the lattice of `lines`. */
interface HilbertBasis {
    readonly basis: RowSet;
    readonly lines: RowSet;
}
/**
 * The lattice points of a polyhedron, in the coordinates of its homogenized cone: each is one of
 * `points` (level 1) plus a sum of `basis` rows and an integer combination of `lines` (level 0).
 */
interface LatticePoints extends HilbertBasis {
    readonly points: RowSet;
}
/** A linear form that gives each lattice point its degree. */
type Grading = Vector;
/** The lattice-normalized volume of a cone's section at degree 1, in lowest terms. */
interface Multiplicity {
    readonly numerator: bigint;
    readonly denominator: bigint;
    /** The gcd of the given grading on the cone's lattice. The grading was divided by it. */
    readonly gradingDenominator: bigint;
    /** Of the cone. */
    readonly dim: number;
}
/** The generating function of the numbers of lattice points by degree. */
interface HilbertSeries {
    /** The coefficients, from that of `t^0` up. */
    readonly numerator: bigint[];
    /** The `k` of each factor `1 - t^k`, in ascending order. */
    readonly denominator: number[];
    /** The gcd of the given grading on the cone's lattice. The grading was divided by it. */
    readonly gradingDenominator: bigint;
}
/** Simplicial cones, modulo the lines, that cover a cone and meet in common faces. */
interface Triangulation {
    /** The extreme rays, as `hull` gives them. */
    readonly rays: RowSet;
    /** Each as ascending indices into `rays`. */
    readonly simplices: number[][];
}

/**
 * The numbers of a cone's faces by dimension, from the smallest face to the cone itself.
 *
 * @example
 * ```ts
 * fVector({ ambientDim: 2, generators: [[1n, 0n], [1n, 2n]] }) // => [1, 2, 1]
 * ```
 */
declare function fVector(description: ConeDescription, options?: EngineOptions): number[];
/**
 * The pulling triangulation of a cone by its extreme rays, in their order.
 *
 * @example
 * ```ts
 * const square = [[0n, 0n, 1n], [0n, 1n, 1n], [1n, 0n, 1n], [1n, 1n, 1n]];
 * triangulate({ ambientDim: 3, generators: square }).simplices // => [[0, 1, 3], [0, 2, 3]]
 * ```
 */
declare function triangulate(description: ConeDescription, options?: EngineOptions): Triangulation;

/**
 * The minimal generators of the monoid of a cone's lattice points.
 *
 * @example
 * ```ts
 * const { basis } = hilbertBasis({ ambientDim: 2, generators: [[1n, 0n], [1n, 2n]] });
 * basis.toArray() // => [[1n, 0n], [1n, 1n], [1n, 2n]]
 * ```
 */
declare function hilbertBasis(description: ConeDescription, options?: EngineOptions): HilbertBasis;
/**
 * The lattice points of the polyhedron where the form `level` is 1, in a cone on which that form is
 * not negative.
 *
 * @example
 * ```ts
 * const { points } = latticePoints({ ambientDim: 2, generators: [[1n, 2n], [5n, 2n]] }, [0n, 1n]);
 * points.toArray() // => [[1n, 1n], [2n, 1n]]
 * ```
 */
declare function latticePoints(description: ConeDescription, level: Vector, options?: EngineOptions): LatticePoints;

/**
 * The extreme rays, lines, facets and equations of a cone.
 *
 * @example
 * ```ts
 * const { facets } = hull({ ambientDim: 2, generators: [[1n, 0n], [1n, 1n], [1n, 2n]] });
 * facets.toArray() // => [[0n, 1n], [2n, -1n]]
 * ```
 */
declare function hull(description: ConeDescription, options?: EngineOptions): Hull;

/**
 * The Hilbert series of a pointed cone, as a quotient. Without a grading, every extreme ray must be
 * able to have degree 1.
 *
 * @example
 * ```ts
 * const series = hilbertSeries({ ambientDim: 2, generators: [[1n, 0n], [1n, 3n]] }, undefined);
 * series.numerator // => [1n, 2n]
 * series.denominator // => [1, 1]
 * ```
 */
declare function hilbertSeries(description: ConeDescription, grading: Grading | undefined, options?: EngineOptions): HilbertSeries;

/**
 * The multiplicity of a pointed cone: the sum, over any triangulation, of each determinant divided
 * by the degrees of its rays. Without a grading, every extreme ray must be able to have degree 1.
 *
 * @example
 * ```ts
 * multiplicity({ ambientDim: 2, generators: [[1n, 0n], [1n, 3n]] }, undefined).numerator // => 3n
 * ```
 */
declare function multiplicity(description: ConeDescription, grading: Grading | undefined, options?: EngineOptions): Multiplicity;

/** Where a 3-d picture is seen from, in degrees: round the z axis from x, and above the xy plane. */
interface View {
    readonly azimuth: number;
    readonly elevation: number;
}

/** A letter that takes each index as a subscript, a text for each item, or `null` for no labels. */
type Labelling = string | readonly string[] | null;
/** How a cone, a fan or a polyhedron is drawn. */
interface PlotOptions {
    /** Default: where there are few enough points to tell apart. */
    readonly showLattice?: boolean;
    /** Default: for a cone whose rays have a length of up to 40 in the plane, or 20 in space. */
    readonly showHilbertBasis?: boolean;
    readonly showRays?: boolean;
    readonly showGenerators?: boolean;
    readonly showWalls?: boolean;
    /** Default: `"u"` with the coordinates. For a polyhedron, the labels of the vertices. */
    readonly rayLabel?: Labelling;
    /** Default: `"σ"` in the plane, and none in space. */
    readonly wallLabel?: Labelling;
    /** A CSS colour, or several to take in turn. */
    readonly wallColor?: string | readonly string[];
    /** How far from the origin the picture reaches. Default: a little past the generators. */
    readonly radius?: number;
    /** Default: the view in which the fewest rays and points hide each other. */
    readonly view?: View;
    /** The caption. Default: the printed form of what is drawn. */
    readonly title?: string;
}

/** The key of the method by which `console.log` prints an object, in Bun, Node and Deno. */
declare const INSPECT: unique symbol;

/** Lets a subclass put its fields on an object of its choice, such as a function. */
declare class Carrier {
    constructor(carrier?: object);
}
/** An object that prints as its `toString()`, and keeps what it has computed. */
declare abstract class Immutable extends Carrier {
    #private;
    /** Computes a value once. An array is frozen, so that no caller can change a later answer. */
    protected cached<T>(key: string, compute: () => T): T;
    abstract toString(): string;
    [INSPECT](): string;
}
/** The base of frozen arrays with methods of their own. `map` and its kin give plain arrays. */
declare const ReadonlyList: new <T>(items: readonly T[]) => readonly T[];

/**
 * A picture, which gives its own files as text.
 *
 * @example
 * ```ts
 * cone([[1, 0], [1, 2]]).plot() // => Plot of 2-d cone in 2-d lattice N
 * ```
 */
declare class Plot extends Immutable {
    #private;
    /** A standalone SVG file. */
    svg(): string;
    /** A page that needs no network. A 3-d picture on it turns with the mouse or the arrow keys. */
    html(): string;
    toString(): string;
}

/** A fraction in lowest terms, with a denominator above 1. */
interface Fraction {
    readonly numerator: bigint;
    readonly denominator: bigint;
}
/** An exact number. Integers, which nearly all entries are, stay plain. */
type Rational = bigint | Fraction;
type RationalRow = readonly Rational[];

/** A `number`, a `bigint`, a fraction, or text such as `"-2/3"` or `"0.25"`. */
type Scalar = number | bigint | string | Fraction;
/** A point or a direction: a lattice vector, or any list of scalars. */
type VectorLike = Iterable<Scalar>;

/** A matrix, as a list of its rows. */
type MatrixLike = Iterable<VectorLike>;
/**
 * A frozen array of rows of `bigint`, which prints as Sage prints a matrix.
 *
 * @example
 * ```ts
 * cone([[1, 0], [1, 2]]).rayMatrix().det() // => 2n
 * ```
 */
declare class IntegerMatrix extends ReadonlyList<Vector> {
    #private;
    /** The number of rows. */
    nrows(): number;
    /** The number of columns. */
    ncols(): number;
    /** The matrix whose rows are the columns of this one. */
    transpose(): IntegerMatrix;
    /** The dimension of the span of the rows. */
    rank(): number;
    /** The determinant of a square matrix. */
    det(): bigint;
    /** The product with a matrix on the right. */
    mul(right: MatrixLike): IntegerMatrix;
    /**
     * The Hermite form of the rows: echelon form over the integers, with each entry above a pivot in
     * `[0, pivot)`, and the zero rows last. On request also the unimodular `U` with `U A = H`.
     *
     * @example
     * ```ts
     * matrix([[2, 4], [3, 1]]).hermiteForm().toJSON() // => [[1, 7], [0, 10]]
     * ```
     */
    hermiteForm(): IntegerMatrix;
    hermiteForm(options: {
        transformation: true;
    }): readonly [H: IntegerMatrix, U: IntegerMatrix];
    /** The Smith form `D`, and unimodular `U` and `V` with `U A V = D`. */
    smithForm(): readonly [D: IntegerMatrix, U: IntegerMatrix, V: IntegerMatrix];
    /**
     * The diagonal of the Smith form, with an entry for each row.
     *
     * @example
     * ```ts
     * matrix([[2, 0], [0, 3], [2, 3]]).elementaryDivisors() // => [1n, 6n, 0n]
     * ```
     */
    elementaryDivisors(): readonly bigint[];
    /** The Hermite basis of the integer vectors `x` with `A x = 0`. */
    rightKernel(): IntegerMatrix;
    /** The Hermite basis of the integer vectors `x` with `x A = 0`. */
    leftKernel(): IntegerMatrix;
    /** The Hermite basis of the integer vectors in the rational span of the rows. */
    saturation(): IntegerMatrix;
    /** An LLL-reduced basis, with factor 3/4, of the lattice of the rows, which may be dependent. */
    lll(): IntegerMatrix;
    /** Whether both have the same entries. */
    equals(other: MatrixLike): boolean;
    /** The rows: numbers, or decimal strings past 2^53 - 1. */
    toJSON(): (number | string)[][];
    toString(): string;
}
/**
 * An integer matrix from its rows.
 *
 * @example
 * ```ts
 * matrix([[1, 2], [2, 4]]).rank() // => 1
 * ```
 */
declare function matrix(rows: MatrixLike): IntegerMatrix;

/** What a lattice and its dual are called. All are empty for plain Z^n. */
interface LatticeNames {
    readonly name: string;
    readonly dualName: string;
    readonly latexName: string;
    readonly latexDualName: string;
}

declare class Subquotient {
    #private;
    readonly degree: number;
    /** A basis of V. */
    readonly cover: Matrix;
    /** The Hermite basis of W. */
    readonly relations: Matrix;
    /** Whether W was given, even as zero. */
    readonly isQuotient: boolean;
    /** Lifts of the generators. */
    readonly gens: Matrix;
    readonly orders: Vector;
    /** `sign` is that of the generators. */
    constructor(degree: number, cover: Matrix, given?: Matrix, sign?: number);
    /** A positive multiple of the coordinates of a vector, if it is in the rational span of V. */
    direction(vector: Vector): Vector | undefined;
    /** The coordinates of a vector, if it is in V. Those of finite order are reduced. */
    coordinates(vector: Vector): Vector | undefined;
    lift(coordinates: Vector): Vector;
    rationalLift(coordinates: RationalRow): RationalRow;
}

/**
 * An element of a lattice: a frozen array of `bigint` that knows where it lives. The entries of an
 * element of a quotient are its coordinates there, and it prints as a lift in square brackets.
 *
 * @example
 * ```ts
 * const N = toricLattice(2);
 * N(1, 2).add(N(3, 4)) // => N(4, 6)
 * Array.from(N(1, 2)) // => [1n, 2n]
 * ```
 */
declare class LatticeVector extends ReadonlyList<bigint> {
    #private;
    /** The lattice that this vector belongs to. */
    parent(): Lattice;
    /** A preimage of an element of a quotient. Any other vector is its own. */
    lift(): LatticeVector;
    /** The entries as a plain array. */
    vector(): bigint[];
    /** Whether this is the origin. */
    isZero(): boolean;
    /** The sum. Vectors of different ambient lattices, such as N and M, have none. */
    add(other: VectorLike): LatticeVector;
    /** The difference. */
    sub(other: VectorLike): LatticeVector;
    /** The opposite vector. */
    neg(): LatticeVector;
    /** An integer multiple. */
    scale(factor: Scalar): LatticeVector;
    /** The pairing with a vector of the dual lattice, or with a plain list of integers. */
    dot(other: VectorLike): bigint;
    /** Whether both are one point of one ambient lattice. A plain list is compared by its entries. */
    equals(other: VectorLike): boolean;
    /** The vector in LaTeX. */
    latex(): string;
    /** The entries: numbers, or decimal strings past 2^53 - 1. */
    toJSON(): (number | string)[];
    toString(): string;
}

/** A point, given whole or by its entries. */
type PointArguments = [point: VectorLike] | Scalar[];
/** The elements of a lattice, and their coordinates in its basis. */
declare abstract class LatticeElements extends Immutable {
    #private;
    constructor(names: LatticeNames, degree: number, part?: Subquotient);
    /** The rank: the number of generators of infinite order. */
    rank(): number;
    /** The rank, by its other name in Sage. */
    dimension(): number;
    /** The rank of the ambient lattice. */
    degree(): number;
    /** Whether this was made as a quotient. */
    isQuotient(): boolean;
    /** Whether only the origin has finite order. */
    isTorsionFree(): boolean;
    /** The order of each generator, with 0 for an infinite one. */
    invariants(): readonly bigint[];
    /** Generators, as few as can be. */
    gens(): readonly LatticeVector[];
    /** One of the generators. */
    gen(index?: number): LatticeVector;
    /** The number of generators. */
    ngens(): number;
    /** The generators of a lattice without torsion. */
    basis(): readonly LatticeVector[];
    /** The matrix whose rows are the basis, or for a quotient its lifts. */
    basisMatrix(): IntegerMatrix;
    /** The origin. */
    zero(): LatticeVector;
    /** Whether a point is an element. One of M is never an element of N. */
    contains(...point: PointArguments): boolean;
    /** The coefficients of an element on the generators. */
    coordinates(point: VectorLike): bigint[];
    /** The element with these coefficients on the generators. */
    linearCombination(coefficients: VectorLike): LatticeVector;
}

/** The sign of the generator of a quotient of rank 1. */
interface QuotientOptions {
    /** A point whose image is to be a positive multiple of the generator. */
    readonly positivePoint?: VectorLike;
    /** A point of the dual lattice that is to be positive on the generator. */
    readonly positiveDualPoint?: VectorLike;
}
interface Lattice {
    /** The element with these entries. `N(0)` is the origin. */
    (...point: PointArguments): LatticeVector;
    /** As a callback: `rows.map(N)`. */
    (point: VectorLike, index: number, all: readonly unknown[]): LatticeVector;
}
/**
 * A toric lattice, plain Z^n, or a sublattice or a quotient of one. Call it to make a vector.
 *
 * @example
 * ```ts
 * const N = toricLattice(2);
 * const Q = N.quotient(N.span([[1, 2]]));
 * Q // => 1-d lattice, quotient of 2-d lattice N by Sublattice <N(1, 2)>
 * Q(1, 1).equals(Q(2, 3)) // => true
 * ```
 */
declare class Lattice extends LatticeElements {
    #private;
    /** The whole lattice that this one is a sublattice or a quotient of, or else itself. */
    ambientModule(): Lattice;
    /** The lattice of integer forms on this one; for a sublattice, on its saturation. */
    dual(): Lattice;
    /** The sublattice that some elements generate, with its basis in Hermite form. */
    span(gens: Iterable<VectorLike>): Lattice;
    /** The same as `span`. */
    submodule(gens: Iterable<VectorLike>): Lattice;
    /** The sublattice with a basis of one's own choice. A quotient chooses its generators itself. */
    spanOfBasis(basis: Iterable<VectorLike>): Lattice;
    /** All points of the ambient lattice that have a multiple in this one. */
    saturation(): Lattice;
    /** The quotient by a sublattice, or by the span of some elements. It may have torsion. */
    quotient(sublattice: Lattice | Iterable<VectorLike>, options?: QuotientOptions): Lattice;
    /** The lattice that a quotient was taken of. */
    cover(): Lattice;
    /** The sublattice that a quotient was taken by. */
    relations(): Lattice;
    /** The common points of two sublattices of one lattice. */
    intersection(other: Lattice): Lattice;
    /** The direct sum, named like `N+N`. It is plain if either summand is. */
    directSum(other: Lattice): Lattice;
    /** Whether every element of this lattice is one of another. */
    isSubmodule(other: Lattice): boolean;
    /** Whether both have the same elements, whatever their bases. */
    equals(other: unknown): boolean;
    /** The lattice in LaTeX. */
    latex(): string;
    toString(): string;
}
/**
 * A named lattice, whose vectors never mix with those of another. Its name is N by default, and
 * the dual of N is M.
 *
 * @example
 * ```ts
 * toricLattice(3).dual() // => 3-d lattice M
 * toricLattice(2, "L").dual()(1, 0) // => L*(1, 0)
 * ```
 */
declare function toricLattice(rank: number, name?: string | Partial<LatticeNames>, dualName?: string, latexName?: string, latexDualName?: string): Lattice;
/**
 * Plain Z^n, Sage's `ZZ^n`. It is its own dual, and its vectors pass for those of any lattice.
 *
 * @example
 * ```ts
 * integerLattice(2)(1, 2).dot([3, 4]) // => 11n
 * ```
 */
declare function integerLattice(rank: number): Lattice;

/** Ascending indices of rays. */
type Indices = readonly number[];

/**
 * A subspace of Q^n.
 *
 * @example
 * ```ts
 * const space = cone([[1, 0], [0, 1], [-1, 0]]).linearSubspace();
 * space.dimension() // => 1
 * space.contains("-1/2", 0) // => true
 * ```
 */
declare class Subspace extends Immutable {
    #private;
    /** The dimension. */
    dimension(): number;
    /** The dimension of the space around it. */
    degree(): number;
    /** The basis in reduced echelon form. */
    basis(): readonly RationalRow[];
    /** Whether a rational point lies in it. */
    contains(...point: PointArguments): boolean;
    /** Whether both have the same points. */
    equals(other: unknown): boolean;
    toString(): string;
}

/** What cones and fans share: a list of rays in a lattice. */
declare abstract class RayCollection extends Immutable {
    #private;
    constructor(lattice: Lattice);
    /** The lattice that the rays are in. */
    lattice(): Lattice;
    /** The lattice that normals are in. */
    dualLattice(): Lattice;
    /** The rank of the lattice. */
    latticeDim(): number;
    /** The rank of the lattice, by its other name in Sage. */
    ambientDim(): number;
    /** The dimension of the span of the rays. */
    dim(): number;
    /** The rank of the lattice less the dimension. */
    codim(): number;
    /** The number of rays. */
    nrays(): number;
    /** The number of rays, by its newer name in Sage. */
    nRays(): number;
    /**
     * The primitive generators, or those with the given indices.
     *
     * @example
     * ```ts
     * cone([[2, 0], ["1/3", 1]]).rays() // => [N(1, 0), N(1, 3)]
     * ```
     */
    rays(indices?: Iterable<number>): readonly LatticeVector[];
    /** One ray, counted from 0. */
    ray(index: number): LatticeVector;
    /** An iterator over `rays(indices)`. */
    rayIterator(indices?: Iterable<number>): IterableIterator<LatticeVector>;
    /** The rays without repeats and in lexicographic order, so that equal sets give equal lists. */
    raySet(): readonly LatticeVector[];
    /** The matrix whose columns are the rays. */
    rayMatrix(): IntegerMatrix;
    /** The rays that are linearly independent of those before them. */
    rayBasis(): readonly LatticeVector[];
    /** The matrix whose columns are `rayBasis()`. */
    rayBasisMatrix(): IntegerMatrix;
    /** The sublattice that the rays generate, which need not be saturated. */
    span(): Lattice;
    /** The rational span of the lattice. */
    ambientVectorSpace(): Subspace;
    protected vectorsAt(rows: Matrix): LatticeVector[];
    protected subspaceOn(basis: Matrix): Subspace;
}

interface Shape {
    /** The extreme rays modulo the lines. */
    readonly extreme: Matrix;
    /** A basis of the lattice points on the lines. */
    readonly lines: Matrix;
    /** The inner facet normals modulo the equations. */
    readonly normals: Matrix;
    /** A basis of the integer forms that vanish on the cone. */
    readonly equations: Matrix;
}

/** A cone or a fan, seen from one of its faces. */
interface Ambient extends RayCollection {
    latex(): string;
}
/** A cone by itself, from trusted rays and perhaps its shape, or a face of something larger. */
type ConeParts = {
    readonly lattice: Lattice;
    readonly rows: Matrix | (() => Matrix);
    readonly shape?: Shape;
} | {
    readonly ambient: Ambient;
    readonly indices: Indices;
    readonly dim: number;
};
/** What a cone is made of. Each file beside this one adds a family of methods on top. */
declare abstract class ConeBase extends RayCollection implements Iterable<LatticeVector> {
    #private;
    protected abstract create(parts: ConeParts): Cone;
    /** Every instance is a `Cone`, which TypeScript cannot know here. */
    protected get self(): Cone;
    [Symbol.iterator](): IterableIterator<LatticeVector>;
    dim(): number;
    /** The cone or fan that this is a face of. A cone that was built by itself is its own. */
    ambient(): Ambient;
    /** The places of this cone's rays among those of `ambient()`, in ascending order. */
    ambientRayIndices(): readonly number[];
    /**
     * The inner normals of the facets, in the order of `facets()`. They vanish on the lines; for a
     * cone that is not solid they are one choice modulo `orthogonalSublattice()`.
     *
     * @example
     * ```ts
     * cone([[1, 0], [-1, 3]]).facetNormals() // => [M(0, 1), M(3, 1)]
     * ```
     */
    facetNormals(): readonly LatticeVector[];
    /**
     * A basis of the lattice points in the largest subspace of the cone.
     *
     * @example
     * ```ts
     * cone([[1, 0], [0, 1], [-1, 0]]).lines() // => [N(1, 0)]
     * ```
     */
    lines(): readonly LatticeVector[];
    /** The lines in lexicographic order. */
    lineSet(): readonly LatticeVector[];
    /** The largest subspace in the cone. */
    linearSubspace(): Subspace;
    /** The dimension of the largest subspace in the cone. */
    lineality(): number;
    /** Whether both have the same lattice and the same rays in the same order. */
    equals(other: unknown): boolean;
    /** The cone in LaTeX: a sigma with its dimension. */
    latex(): string;
    toString(): string;
    protected formsAt(forms: Matrix): LatticeVector[];
}

type JsonRows = readonly (readonly (number | string)[])[];
/** A saved cone. An integer is a number up to 2^53 - 1, and a decimal string beyond. */
interface SavedCone {
    readonly version: number;
    readonly kind: "cone";
    readonly ambientDim: number;
    readonly rays: JsonRows;
    /** The basis of a sublattice. */
    readonly lattice?: JsonRows;
    /** The names of the lattice and its dual, then both in LaTeX. None for Z^n; absent for N. */
    readonly latticeNames?: readonly string[];
    /** For a quotient, lifts of the generators in which the rays are written. */
    readonly quotientBasis?: JsonRows;
    /** For a quotient, a basis of what it is taken by. */
    readonly quotientRelations?: JsonRows;
}

/** The cover relations of a poset as a directed graph, with edges from lower to upper. */
interface HasseDiagram<T> {
    vertices(): readonly T[];
    edges(): readonly (readonly [lower: T, upper: T])[];
    neighborsIn(element: T): readonly T[];
    neighborsOut(element: T): readonly T[];
    neighbors(element: T): readonly T[];
}
/**
 * A finite poset with a least and a greatest element, such as the faces of a cone.
 *
 * @example
 * ```ts
 * const faces = cone([[1, 0], [0, 1]]).faceLattice();
 * faces // => Finite poset containing 4 elements
 * faces.levelSets().map((level) => level.length) // => [1, 2, 1]
 * ```
 */
declare class Poset<T> extends Immutable implements Iterable<T> {
    #private;
    /** The elements by their height, from the bottom up. */
    levelSets(): readonly (readonly T[])[];
    /** All elements, level by level. */
    list(): readonly T[];
    [Symbol.iterator](): IterableIterator<T>;
    /** The number of elements. */
    cardinality(): number;
    /** The least element. */
    bottom(): T;
    /** The greatest element. */
    top(): T;
    /** The elements just below one. */
    lowerCovers(element: T): readonly T[];
    /** The elements just above one. */
    upperCovers(element: T): readonly T[];
    /** Every pair of an element and one just above it. */
    coverRelations(): readonly (readonly [lower: T, upper: T])[];
    /** Whether the first element is below the second or equal to it. */
    isLequal(lower: T, upper: T): boolean;
    /** The graph of the cover relations. */
    hasseDiagram(): HasseDiagram<T>;
    toString(): string;
}

/** Power series of the form `numerator(t) / ((1 - t^k1) ... (1 - t^kn))`. */

interface RationalSeries {
    /** The coefficients, from that of `t^0` up. */
    readonly numerator: readonly bigint[];
    /** The `k` of each factor `1 - t^k`. */
    readonly denominator: readonly number[];
}

/**
 * A function of `n` that is a polynomial on each residue class.
 *
 * @example
 * ```ts
 * const counts = cone([[1, 0], [2, 1]]).quasipolynomial([1, 0]);
 * counts.period() // => 2
 * counts.evaluate(101) // => 51n
 * ```
 */
declare class Quasipolynomial extends Immutable {
    #private;
    /** The least period. */
    period(): number;
    /** For each residue of `n`, the coefficients of 1, n, n^2 and so on. */
    coefficients(): readonly RationalRow[];
    /** The value at any integer. */
    evaluate(n: Scalar): Rational;
    toString(): string;
}
/**
 * The numbers of lattice points by degree, as `numerator(t) / ((1 - t^k1) ... (1 - t^kn))`.
 *
 * @example
 * ```ts
 * const series = cone([[1, 0], [1, 2]]).hilbertSeries();
 * series // => (1 + t) / (1 - t)^2
 * series.expansion(4) // => [1n, 3n, 5n, 7n]
 * ```
 */
declare class GradedSeries extends Immutable implements RationalSeries {
    /** The coefficients, from that of `t^0` up. */
    readonly numerator: readonly bigint[];
    /** The `k` of each factor `1 - t^k`, in ascending order. */
    readonly denominator: readonly number[];
    /** What the grading was divided by: its gcd on the lattice points of the cone. */
    readonly gradingDenominator: bigint;
    /** The first coefficients, from degree 0. */
    expansion(terms: number): readonly bigint[];
    /** What gives every coefficient above the degree of the series as a rational function. */
    quasipolynomial(): Quasipolynomial;
    /** The series as `sage cone series --json` gives it. */
    toJSON(): {
        numerator: (number | string)[];
        denominator: readonly number[];
    };
    toString(): string;
}

/** A polyhedron's two descriptions, and what can be read off them. All lists are sorted. */
declare abstract class PolyhedronBase extends Immutable {
    #private;
    /** The dimension of the space. */
    ambientDim(): number;
    /** The dimension of the affine hull, and -1 for the empty set. */
    dim(): number;
    /**
     * The vertices or, if there are lines, one point of each minimal face. An entry is a `bigint` or
     * a fraction.
     *
     * @example
     * ```ts
     * polyhedron({ ieqs: [[1, -2]] }).vertices() // => [[1/2]]
     * ```
     */
    vertices(): readonly RationalRow[];
    /** The extreme directions, modulo the lines. */
    rays(): Matrix;
    /** A basis of the directions of the lines in the polyhedron. */
    lines(): Matrix;
    /** A row `(b, a)` for each facet, meaning `b + a.x >= 0`. */
    inequalities(): Matrix;
    /** Rows `(b, a)` with `b + a.x = 0` that give the affine hull. The empty set has `1 = 0`. */
    equations(): Matrix;
    /** The number of vertices. */
    nVertices(): number;
    /** The number of rays. */
    nRays(): number;
    /** The number of lines. */
    nLines(): number;
    /** The number of inequalities. */
    nFacets(): number;
    /** The number of inequalities, by its other name in Sage. */
    nInequalities(): number;
    /** The number of equations. */
    nEquations(): number;
    /** Whether there is no point. */
    isEmpty(): boolean;
    /** Whether the polyhedron is bounded. */
    isCompact(): boolean;
    /** Whether it has the dimension of its space. */
    isFullDimensional(): boolean;
    /** Whether it is the whole space. */
    isUniverse(): boolean;
    /** Whether it is the convex hull of affinely independent points. */
    isSimplex(): boolean;
    /** Whether it is bounded and has integer vertices. */
    isLatticePolytope(): boolean;
    /** Whether a point is in the polyhedron. What is no point of its space is not. */
    contains(...point: PointArguments): boolean;
    /** Whether a point is in the interior, which is empty unless the dimension is full. */
    interiorContains(...point: PointArguments): boolean;
    /** Whether a point is in the polyhedron and on none of its facets. */
    relativeInteriorContains(...point: PointArguments): boolean;
    /** Whether both are the same set of points. */
    equals(other: unknown): boolean;
    toString(): string;
}

/** Each lattice point is one of `points`, plus a sum of `rays`, plus integer multiples of `lines`. */
type PointGenerators = readonly [points: Matrix, rays: Matrix, lines: Matrix];
/** Lattice points and volume. */
declare abstract class PolyhedronCounting extends PolyhedronBase {
    #private;
    /**
     * The integer points, in lexicographic order. If there are infinitely many, a `RangeError`.
     *
     * @example
     * ```ts
     * polyhedron({ vertices: [["1/2"], ["7/3"]] }).integralPoints() // => [[1n], [2n]]
     * ```
     */
    integralPoints(): Matrix;
    /** The length of `integralPoints()`, without an array for each point. */
    integralPointsCount(): number;
    /**
     * The fewest integer points that give all the others by adding lattice points of the recession
     * cone, then the Hilbert basis of that cone, then a basis of its lines.
     *
     * @example
     * ```ts
     * polyhedron({ ieqs: [[-3, 2]] }).integralPointsGenerators() // => [[[2n]], [[1n]], []]
     * ```
     */
    integralPointsGenerators(): PointGenerators;
    /** The volume of a polytope in its space, which is 0 unless the dimension is full. */
    volume(): Rational;
    /**
     * The generating function of the numbers of integer points in the dilations of a polytope.
     *
     * @example
     * ```ts
     * polyhedron([[0], ["1/2"]]).ehrhartSeries().expansion(5) // => [1n, 1n, 2n, 2n, 3n]
     * ```
     */
    ehrhartSeries(): GradedSeries;
}

/** New polyhedra from old ones. */
declare abstract class PolyhedronConstructions extends PolyhedronCounting {
    #private;
    protected abstract create(description: ConeDescription): Polyhedron;
    /** The common points. */
    intersection(other: Polyhedron): Polyhedron;
    /** The least polyhedron that contains both. */
    convexHull(other: Polyhedron): Polyhedron;
    /** All sums of a point of each. */
    minkowskiSum(other: Polyhedron): Polyhedron;
    /** The Cartesian product, with this polyhedron's coordinates first. */
    product(other: Polyhedron): Polyhedron;
    /** The polyhedron moved by a vector. */
    translation(displacement: VectorLike): Polyhedron;
    /** The polyhedron scaled about the origin. */
    dilation(factor: Scalar): Polyhedron;
    /**
     * The `y` with `1 + y.x >= 0` on the polyhedron. Unlike Sage, it does not centre that first.
     *
     * @example
     * ```ts
     * polyhedron({ vertices: [[-1], ["1/2"]] }).polar().vertices() // => [[-2n], [1n]]
     * ```
     */
    polar(): Polyhedron;
}

/** A saved polyhedron. An entry is a number, or a string if it is a fraction or past 2^53 - 1. */
interface SavedPolyhedron {
    readonly version: number;
    readonly kind: "polyhedron";
    readonly ambientDim: number;
    readonly vertices: JsonRows;
    readonly rays: JsonRows;
    readonly lines: JsonRows;
}
/**
 * A rational polyhedron, held as the cone over it. It is immutable. Make one with `polyhedron`.
 *
 * @example
 * ```ts
 * cone([[1, 0], [0, 1]]).polyhedron() instanceof Polyhedron // => true
 * ```
 */
declare class Polyhedron extends PolyhedronConstructions {
    #private;
    /** A polyhedron from what `toJSON` gave, or from any JSON polyhedron that `sage cone` reads. */
    static fromJSON(saved: string | object): Polyhedron;
    /** The generators, in the versioned form that `sage cone` reads. */
    toJSON(): SavedPolyhedron;
    protected create(description: ConeDescription): Polyhedron;
    /** The numbers of faces of each dimension from -1 up. */
    fVector(): readonly number[];
    /** The faces of one dimension, each a polyhedron. The empty face has dimension -1. */
    faces(dim: number): readonly Polyhedron[];
    /** The faces of codimension 1. */
    facets(): readonly Polyhedron[];
    /** The poset of all faces, from the empty one up to the polyhedron itself. */
    faceLattice(): Poset<Polyhedron>;
    /** For a face, the places of its vertices and rays in `[...vertices(), ...rays()]` of the whole. */
    ambientVIndices(): readonly number[];
    /**
     * Whether a map `x U + t`, with a unimodular `U` and an integer `t`, takes this to the other.
     *
     * @example
     * ```ts
     * polyhedron([[0, 0], [2, 0]]).isIsomorphic(polyhedron([[1, 1], [3, 5]])) // => true
     * ```
     */
    isIsomorphic(other: Polyhedron): boolean;
    /** A picture, in a space of dimension 1 to 3. */
    plot(options?: PlotOptions): Plot;
}

/** How `latticePolytope` reads its points. */
interface LatticePolytopeOptions {
    /** Default: the lattice of the points, if they are lattice vectors, and else M. */
    readonly lattice?: Lattice;
    /** With `false`, every point is kept as a vertex. */
    readonly computeVertices?: boolean;
}
/**
 * The convex hull of finitely many lattice points, with its vertices in a fixed order.
 *
 * @example
 * ```ts
 * cone([[1, 0], [0, 1]]).latticePolytope().vertices() // => [N(1, 0), N(0, 1), N(0, 0)]
 * ```
 */
declare class LatticePolytope extends Immutable {
    #private;
    /** The lattice of the vertices. */
    lattice(): Lattice;
    /** The rank of the lattice. */
    latticeDim(): number;
    /** The dimension of the affine hull. */
    dim(): number;
    /** The vertices, in the order in which they were given. */
    vertices(): readonly LatticeVector[];
    /** One vertex, counted from 0. */
    vertex(index: number): LatticeVector;
    /** The number of vertices. */
    nvertices(): number;
    /** The number of vertices, by its newer name in Sage. */
    nVertices(): number;
    /** All lattice points: the vertices, and then the others in lexicographic order. */
    points(): readonly LatticeVector[];
    /** The number of lattice points. */
    npoints(): number;
    /** The lattice points of the relative interior. */
    interiorPoints(): readonly LatticeVector[];
    /** The lattice points of the facets. */
    boundaryPoints(): readonly LatticeVector[];
    /** The primitive inner normals of the facets, in the dual lattice. */
    facetNormals(): readonly LatticeVector[];
    /** For each of `facetNormals()`, the `b` such that `b + a.x >= 0` is the facet. */
    facetConstants(): readonly bigint[];
    /** Whether the dimension is full, and every facet has lattice distance 1 from the origin. */
    isReflexive(): boolean;
    /** The polar of a reflexive polytope, whose vertices are the facet normals. */
    polar(): LatticePolytope;
    /** The same set, in the coordinates of the lattice's basis. */
    polyhedron(): Polyhedron;
    /** Whether both have the same lattice and the same vertices in the same order. */
    equals(other: unknown): boolean;
    /** A picture, in a lattice of rank 1 to 3. */
    plot(options?: PlotOptions): Plot;
    toString(): string;
}
/**
 * The convex hull of lattice points. Those that are vertices keep their order.
 *
 * @example
 * ```ts
 * latticePolytope([[1, 0], [0, 0], [0, 1], [-1, -1]]).vertices() // => [M(1, 0), M(0, 1), M(-1, -1)]
 * ```
 */
declare function latticePolytope(points: Iterable<VectorLike>, options?: LatticePolytopeOptions): LatticePolytope;

/**
 * The interior or the relative interior of a cone, as a set.
 *
 * @example
 * ```ts
 * const ray = cone([[1, 0]]);
 * ray.relativeInterior() // => Relative interior of 1-d cone in 2-d lattice N
 * ray.interior().isEmpty() // => true
 * ```
 */
declare class ConeInterior extends Immutable {
    #private;
    /** Whether a point is in the set. */
    contains(...point: PointArguments): boolean;
    /** Whether this is the interior of a cone that is not solid. */
    isEmpty(): boolean;
    /** The dimension, which is -1 for the empty set. */
    dim(): number;
    /** The cone, or for the empty set this set itself. */
    closure(): Cone | ConeInterior;
    toString(): string;
}

/**
 * Where a point lies. The tests are exact: a floating-point entry counts as the simple fraction
 * that it rounds from, or else as the decimal that it prints as.
 */
declare abstract class ConeMembership extends ConeBase {
    #private;
    /**
     * Whether a point is in the cone. What is no point of the cone's space is not; a vector of a
     * foreign lattice, such as M for a cone in N, also raises a warning.
     *
     * @example
     * ```ts
     * const quadrant = cone([[1, 0], [0, 1]]);
     * quadrant.contains([1, 0]) // => true
     * quadrant.contains("-1/2", Math.sqrt(3)) // => false
     * ```
     */
    contains(...point: PointArguments): boolean;
    /** Whether a point is in the interior, which is empty unless the cone is solid. */
    interiorContains(...point: PointArguments): boolean;
    /** Whether a point is in the cone and on none of its facets. */
    relativeInteriorContains(...point: PointArguments): boolean;
}

/** Questions with a yes or a no. */
declare abstract class ConePredicates extends ConeMembership {
    #private;
    /** Whether the rays are linearly independent. */
    isSimplicial(): boolean;
    /**
     * Whether the rays are part of a basis of the lattice.
     *
     * @example
     * ```ts
     * cone([[1, 0], [-1, 3]]).isSmooth() // => false
     * ```
     */
    isSmooth(): boolean;
    /** Whether the cone contains no line. */
    isStrictlyConvex(): boolean;
    /** `isStrictlyConvex`, by its name in optimization. */
    isPointed(): boolean;
    /** Whether the cone has the dimension of its lattice. */
    isSolid(): boolean;
    /** `isSolid`, by its name for polyhedra. */
    isFullDimensional(): boolean;
    /** Whether the cone is solid and contains no line. */
    isProper(): boolean;
    /** Whether the cone is the origin alone. */
    isTrivial(): boolean;
    /** Whether the cone is the whole space. */
    isFullSpace(): boolean;
    /** Whether the cone is its own relative interior, as only a subspace is. */
    isRelativelyOpen(): boolean;
    /**
     * Whether both are the same set of points in the same lattice.
     *
     * @example
     * ```ts
     * cone([[1, 0], [-1, 3]]).isEquivalent(cone([[-1, 3], [1, 0]])) // => true
     * ```
     */
    isEquivalent(other: Cone): boolean;
    /**
     * Whether this is a face of another cone. Every cone is a face of itself.
     *
     * @example
     * ```ts
     * cone([[1, 0]]).isFaceOf(cone([[1, 0], [0, 1]])) // => true
     * ```
     */
    isFaceOf(other: Cone): boolean;
}

/** One dimension of faces, counted from below or from above. */
interface FaceSelection {
    readonly dim?: number;
    readonly codim?: number;
}
/**
 * Faces, and a cone's place among those of its ambient cone or fan. A face is one object however
 * it is reached, and every list of faces is in lexicographic order of `ambientRayIndices()`.
 */
declare abstract class ConeFaces extends ConePredicates {
    #private;
    /**
     * The faces of one dimension or codimension; without either, a list for each dimension from
     * `lineality()` up.
     *
     * @example
     * ```ts
     * const octant = cone([[1, 0, 0], [0, 1, 0], [0, 0, 1]]);
     * octant.faces().map((level) => level.length) // => [1, 3, 3, 1]
     * octant.faces({ codim: 1 })[0] // => 2-d face of 3-d cone in 3-d lattice N
     * ```
     */
    faces(): readonly (readonly Cone[])[];
    faces(dim: number | FaceSelection): readonly Cone[];
    /** The faces of codimension 1, in the order of `facetNormals()`. */
    facets(): readonly Cone[];
    /** The faces of the ambient cone or fan that have this one as a facet. */
    facetOf(): readonly Cone[];
    /**
     * The other faces of the ambient cone or fan that share a facet with this one and, below the
     * top dimension, are facets of one face together with it.
     *
     * @example
     * ```ts
     * const pyramid = cone([[1, 0, 1], [0, 1, 1], [-1, 0, 1], [0, -1, 1]]);
     * pyramid.faces(1)[0].adjacent().map((face) => face.ambientRayIndices()) // => [[1], [3]]
     * ```
     */
    adjacent(): readonly Cone[];
    /** The face of this cone that is the same set as the given cone, or a `RangeError`. */
    embed(cone: Cone): Cone;
    /** The poset of all faces, from the largest subspace in the cone up to the cone itself. */
    faceLattice(): Poset<Cone>;
    /** The lengths of the lists of `faces()`, counted without an object for each face. */
    fVector(): readonly number[];
    /** A row for each ray and a column for each facet, with 1 where the ray is on the facet. */
    incidenceMatrix(): IntegerMatrix;
    /** The face of the ambient cone or fan on these of its rays. */
    protected faceOn(indices: Indices): Cone;
}

/** New cones from old ones. */
declare abstract class ConeConstructions extends ConeFaces {
    #private;
    /**
     * The cone of the forms that are not negative on this one. Its first rays are `facetNormals()`,
     * and its own dual is this very object.
     *
     * @example
     * ```ts
     * cone([[1, 0]]).dual().rays() // => [M(1, 0), M(0, 1), M(0, -1)]
     * ```
     */
    dual(): Cone;
    /**
     * The common points, in the intersection of the two lattices. Two faces of one cone or fan meet
     * in a face of it.
     *
     * @example
     * ```ts
     * cone([[1, 0], [-1, 3]]).intersection(cone([[-1, 0], [2, 5]])).rays() // => [N(-1, 3), N(2, 5)]
     * ```
     */
    intersection(other: Cone): Cone;
    /**
     * The product, with this cone's rays first. It lies in the direct sum of the two lattices,
     * unless another lattice is given.
     *
     * @example
     * ```ts
     * cone([[1]]).cartesianProduct(cone([[1]])).rays() // => [N+N(1, 0), N+N(0, 1)]
     * ```
     */
    cartesianProduct(other: Cone, given?: Lattice | {
        readonly lattice?: Lattice;
    }): Cone;
    /** The cone of the opposite rays, Sage's `-cone`. */
    neg(): Cone;
    /**
     * The image in the quotient by the lines, as a cone in a smaller lattice of the same name.
     *
     * @example
     * ```ts
     * cone([[1, 0], [0, 1], [-1, 0]]).strictQuotient() // => 1-d cone in 1-d lattice N
     * ```
     */
    strictQuotient(): Cone;
    /**
     * The same cone in the coordinates of `sublattice()`, where it is solid.
     *
     * @example
     * ```ts
     * cone([[1, 1, 0], [0, 1, 0]]).solidRestriction() // => 2-d cone in 2-d lattice N
     * ```
     */
    solidRestriction(): Cone;
}

/**
 * The lattices that a cone defines, in Fulton's notation. Given a point, each of the first four
 * methods returns it as an element of its lattice, or throws a `TypeError`.
 */
declare abstract class ConeSublattices extends ConeConstructions {
    #private;
    /**
     * N_σ: the lattice points in the span of the cone. Its basis is in Hermite form.
     *
     * @example
     * ```ts
     * cone([[1, 2, 3], [4, -5, 1]]).sublattice() // => Sublattice <N(1, 2, 3), N(0, 13, 11)>
     * ```
     */
    sublattice(): Lattice;
    sublattice(...point: PointArguments): LatticeVector;
    /**
     * N(σ): the quotient of the lattice by `sublattice()`.
     *
     * @example
     * ```ts
     * cone([[1, 2]]).sublatticeQuotient(1, 1) // => N[1, 1]
     * ```
     */
    sublatticeQuotient(): Lattice;
    sublatticeQuotient(...point: PointArguments): LatticeVector;
    /** A sublattice whose basis completes that of `sublattice()` to a basis of the lattice. */
    sublatticeComplement(): Lattice;
    sublatticeComplement(...point: PointArguments): LatticeVector;
    /**
     * M(σ): the points of the dual lattice that vanish on the cone.
     *
     * @example
     * ```ts
     * cone([[1, 2]]).orthogonalSublattice() // => Sublattice <M(2, -1)>
     * ```
     */
    orthogonalSublattice(): Lattice;
    orthogonalSublattice(...point: PointArguments): LatticeVector;
    /**
     * N_σ / N_ρ for a subcone ρ of this cone σ. If ρ is a facet, the generator points into σ.
     *
     * @example
     * ```ts
     * cone([[1, 0], [1, -2]]).relativeQuotient(cone([[1, 0]])).gens() // => [N[0, -1]]
     * ```
     */
    relativeQuotient(subcone: Cone): Lattice;
    /**
     * M(σ) / M(ρ) for a cone ρ that contains this cone σ. If σ is a facet of ρ, the generator is
     * positive on ρ.
     *
     * @example
     * ```ts
     * cone([[1, 0]]).relativeOrthogonalQuotient(cone([[1, 0], [1, -2]])).gens() // => [M[0, -1]]
     * ```
     */
    relativeOrthogonalQuotient(supercone: Cone): Lattice;
}

/** The monoid of a cone's lattice points. */
declare abstract class ConeSemigroup extends ConeSublattices {
    #private;
    /**
     * Generators of the lattice points, and seldom the fewest: the rays, and the primitive points in
     * the parallelotopes of a triangulation.
     */
    semigroupGenerators(): readonly LatticeVector[];
    /**
     * The rays, followed by the fewest lattice points that generate all others with them. For a cone
     * without lines these are the irreducible points.
     *
     * @example
     * ```ts
     * cone([[1, 0], [1, 2]]).hilbertBasis() // => [N(1, 0), N(1, 2), N(1, 1)]
     * ```
     */
    hilbertBasis(options?: EngineOptions): readonly LatticeVector[];
    /**
     * Natural numbers that give a lattice point of the cone as a combination of `hilbertBasis()`.
     * Each is as large as those before it allow, so one point always gets one answer.
     *
     * @example
     * ```ts
     * cone([[1, 0], [1, 2]]).hilbertCoefficients([4, 3]) // => (2, 1, 1)
     * ```
     */
    hilbertCoefficients(...point: PointArguments): LatticeVector;
}

/** A grading, with how the engine is to run. */
interface GradingOptions extends EngineOptions {
    readonly grading?: VectorLike;
}
/**
 * Counting lattice points by degree. A grading is a point of the dual lattice that is positive on
 * the cone; it is divided by its gcd on the cone's lattice points, as Normaliz divides it. Without
 * one, every ray has degree 1. Where neither works, as with lines, a `RangeError` says so.
 */
declare abstract class ConeGrading extends ConeSemigroup {
    #private;
    /**
     * The volume of the section at degree 1, normalized so that a unit simplex has volume 1.
     *
     * @example
     * ```ts
     * cone([[1, 0], [1, 3]]).volume() // => 3n
     * cone([[1, 0], [2, 1]]).volume([1, 0]) // => 1/2
     * ```
     */
    volume(grading?: VectorLike | GradingOptions): Rational;
    /** `volume`, by its name in commutative algebra. */
    multiplicity(grading?: VectorLike | GradingOptions): Rational;
    /**
     * The generating function of the numbers of lattice points of each degree.
     *
     * @example
     * ```ts
     * cone([[1, 0], [0, 1]]).hilbertSeries([1, 2]).expansion(5) // => [1n, 1n, 2n, 2n, 3n]
     * ```
     */
    hilbertSeries(grading?: VectorLike | GradingOptions): GradedSeries;
    /** The number of lattice points of degree `n`, for every positive `n`. */
    quasipolynomial(grading?: VectorLike | GradingOptions): Quasipolynomial;
}

/**
 * The linear maps that optimization asks about. A matrix acts on columns, in the basis of the
 * cone's lattice.
 */
declare abstract class ConeOperators extends ConeGrading {
    #private;
    /**
     * Each pair of a ray and a ray of the dual cone that vanishes on it.
     *
     * @example
     * ```ts
     * cone([[1, 0], [0, 1]]).discreteComplementaritySet()
     * // => [[N(1, 0), M(0, 1)], [N(0, 1), M(1, 0)]]
     * ```
     */
    discreteComplementaritySet(): readonly (readonly [x: LatticeVector, s: LatticeVector])[];
    /** A basis of the maps `L` with `s.(L x) = 0` for each complementary pair `(x, s)`. */
    lyapunovLikeBasis(): readonly IntegerMatrix[];
    /**
     * The length of `lyapunovLikeBasis()`: the dimension of the cone's group of automorphisms.
     *
     * @example
     * ```ts
     * cones.nonnegativeOrthant(3).lyapunovRank() // => 3
     * ```
     */
    lyapunovRank(): number;
    /** Generators of the cone of the maps that take this cone into another, or into itself. */
    positiveOperatorsGens(target?: Cone): readonly IntegerMatrix[];
    /** Generators of the cone of the maps with `s.(L x) >= 0` for each complementary pair. */
    crossPositiveOperatorsGens(): readonly IntegerMatrix[];
    /** Generators of the Z-operators, which are the negatives of the cross-positive ones. */
    zOperatorsGens(): readonly IntegerMatrix[];
    /**
     * The finest decomposition of a cone without lines into a direct sum over the rationals. The
     * factors are cones in the same lattice, in the order of their first rays.
     *
     * @example
     * ```ts
     * cone([[1, 0], [1, 2]]).irreducibleFactors().map((factor) => factor.rays())
     * // => [[N(1, 0)], [N(1, 2)]]
     * ```
     */
    irreducibleFactors(): readonly Cone[];
    /** Whether a cone without lines has more than one irreducible factor. */
    isReducible(): boolean;
}

/** How `randomElement` draws. */
interface RandomElementOptions {
    /** The same seed gives the same point. Default: a random one. */
    readonly seed?: number | bigint;
    /** `"ZZ"`, the default, for a lattice point; `"QQ"` for a rational one. */
    readonly ring?: "ZZ" | "QQ";
}
/** What Sage asks of every convex set, and points of a cone to try things on. */
declare abstract class ConeAsConvexSet extends ConeOperators {
    /** The points on no facet. A subspace has no facet, and is its own relative interior. */
    relativeInterior(): Cone | ConeInterior;
    /** The relative interior of a solid cone, and else the empty set. */
    interior(): Cone | ConeInterior;
    /** The rational span of the cone. */
    affineHull(): Subspace;
    /** The origin and `rayBasis()`: affinely independent points that span the cone. */
    anAffineBasis(): readonly LatticeVector[];
    /** A lattice point of the relative interior: the sum of the rays. */
    representativePoint(): LatticeVector;
    /** The origin. */
    anElement(): LatticeVector;
    /** The sums of none, one, and so on up to five of the first rays. */
    someElements(): readonly LatticeVector[];
    /**
     * A combination of the rays with random factors that are not negative.
     *
     * @example
     * ```ts
     * const wedge = cone([[1, 0], [1, 2]]);
     * wedge.contains(wedge.randomElement({ seed: 1 })) // => true
     * ```
     */
    randomElement(options?: RandomElementOptions & {
        readonly ring?: "ZZ";
    }): LatticeVector;
    randomElement(options: RandomElementOptions): RationalRow;
    /**
     * The image under an integer matrix that acts on columns, in a lattice of the same name.
     *
     * @example
     * ```ts
     * cone([[1, 0], [0, 1]]).linearTransformation([[1, 1], [0, 2]]).rays() // => [N(1, 0), N(1, 2)]
     * ```
     */
    linearTransformation(map: MatrixLike): Cone;
    /** The cone itself, which is closed. */
    closure(): Cone;
    /** Always true. */
    isClosed(): boolean;
    /** Always false: the origin is in every cone. */
    isEmpty(): boolean;
    /** True only of the whole space. */
    isOpen(): boolean;
    /** `isFullSpace`, by its name for convex sets. */
    isUniverse(): boolean;
    /** True only of the origin. */
    isCompact(): boolean;
    /** True only of the origin. */
    isFinite(): boolean;
    /** The number of points: 1 or `Infinity`. */
    cardinality(): number;
    /** `dim`, by its name for convex sets. */
    dimension(): number;
    /** `codim`, by its name for convex sets. */
    codimension(): number;
    /** `latticeDim`, by its name for convex sets. */
    ambientDimension(): number;
}

/**
 * A convex rational polyhedral cone. It is immutable, and keeps what it computes. Make one with
 * `cone`; each family of its methods is in a file beside this one.
 *
 * @example
 * ```ts
 * cone([[1, 0], [0, 1]]) instanceof Cone // => true
 * ```
 */
declare class Cone extends ConeAsConvexSet {
    /**
     * A cone from what `toJSON` gave, as an object or as text, or from any JSON cone that
     * `sage cone` reads. It is checked, and a face comes back as a cone by itself.
     *
     * @example
     * ```ts
     * const wedge = cone([[1, 2], [1, 0]]);
     * Cone.fromJSON(JSON.stringify(wedge)).equals(wedge) // => true
     * ```
     */
    static fromJSON(saved: string | object): Cone;
    /** The rays and the lattice, in the versioned form that `sage cone` reads. */
    toJSON(): SavedCone;
    /**
     * Whether an isomorphism of the lattices takes this cone to the other. The lattices may differ,
     * as N and M do, but one of another rank gives false.
     *
     * @example
     * ```ts
     * cone([[1, 0], [0, 1]]).isIsomorphic(cone([[2, 1], [3, 2]])) // => true
     * cone([[1, 0], [0, 1]]).isIsomorphic(cone([[1, 0], [-1, 3]])) // => false
     * ```
     */
    isIsomorphic(other: Cone): boolean;
    /**
     * A unimodular `U` such that the rows `x U` take this cone to the other, if there is one. It acts
     * on coordinates in the bases of the two lattices, which for N and M are the entries.
     *
     * @example
     * ```ts
     * cone([[1]]).isomorphism(cone([[-1]])) // => [-1]
     * ```
     */
    isomorphism(other: Cone): IntegerMatrix | undefined;
    /** The same set of points, as a polyhedron with its vertex at the origin. */
    polyhedron(): Polyhedron;
    /** The polytope on the rays, in their order, and then on the origin if the cone has no line. */
    latticePolytope(): LatticePolytope;
    /**
     * A picture, in a lattice of dimension 1 to 3.
     *
     * @example
     * ```ts
     * cone([[1, 0], [1, 2]]).plot().svg().startsWith("<svg") // => true
     * ```
     */
    plot(options?: PlotOptions): Plot;
    /**
     * The largest angle between a point of this cone and one of another, or of this one. Unlike all
     * else here it is in floating point, and it visits every pair of faces, so it is experimental.
     */
    maxAngle(other?: Cone): Angle;
    protected create(parts: ConeParts): Cone;
}

/** An angle in radians, and unit vectors in the two cones that make it. */
type Angle = readonly [angle: number, first: readonly number[], second: readonly number[]];

/** Where a cone of the catalogue lies: in N of some rank, or in a given lattice. */
type CatalogSpace = number | Lattice | {
    readonly ambientDim?: number;
    readonly lattice?: Lattice;
};
/**
 * Well-known cones. Each takes the ambient dimension, a lattice, or both.
 *
 * @example
 * ```ts
 * cones.schur(3).rays() // => [N(1, -1, 0), N(0, 1, -1)]
 * cones.trivial(toricLattice(2, "L")) // => 0-d cone in 2-d lattice L
 * ```
 */
declare const cones: Readonly<{
    /** The origin alone. */
    trivial(space?: CatalogSpace | undefined, lattice?: CatalogSpace | undefined): Cone;
    /** The points without a negative entry. */
    nonnegativeOrthant(space?: CatalogSpace | undefined, lattice?: CatalogSpace | undefined): Cone;
    /** The points whose `order` smallest entries have a sum that is not negative. */
    rearrangement(order: number, space?: CatalogSpace | undefined, lattice?: CatalogSpace | undefined): Cone;
    /** The cone of the majorization order, on the differences of neighbouring unit vectors. */
    schur(space?: CatalogSpace | undefined, lattice?: CatalogSpace | undefined): Cone;
    /** The points whose entries never rise. It is the dual of `schur`. */
    downwardMonotone(space?: CatalogSpace | undefined, lattice?: CatalogSpace | undefined): Cone;
    /** Barker and Foran's self-dual cone on five rays in dimension 3. */
    barkerForan(lattice?: CatalogSpace): Cone;
}>;

/**
 * The pair `[d, k]` that classifies the cone on two rays up to isomorphism: the cone is that on
 * (1, 0) and (k, d), with the least such `k`. Parallel rays give `d = 0` and `k` = 1 or -1.
 *
 * @example
 * ```ts
 * classifyCone2d([2, 4, 5], [5, 19, 11]) // => [3n, 1n]
 * ```
 */
declare function classifyCone2d(first: VectorLike, second: VectorLike): readonly [d: bigint, k: bigint];

/** How `cone` reads its rays. */
interface ConeOptions {
    /** Default: the lattice of the rays, if they are lattice vectors, and else N. */
    readonly lattice?: Lattice;
    /** With `false`, the rays are trusted to be minimal, and all are kept. */
    readonly check?: boolean;
    /** With `false`, and no check, the rays must be lattice vectors and are trusted to be primitive. */
    readonly normalize?: boolean;
}
/** What else bounds a cone that is given by inequalities. */
interface InequalityOptions {
    /** Rows `a` with `a.x = 0`. */
    readonly equations?: Iterable<VectorLike>;
    /** The cone's lattice. Default: the dual of that of the rows, or else N. */
    readonly lattice?: Lattice;
}
/**
 * The cone that some rays generate, or that a polyhedron is. Rays are made primitive, and those
 * that are not needed are dropped; the others keep their order. A cone with lines gets standard
 * generators: its extreme rays modulo the lines, then each line in both directions.
 *
 * @example
 * ```ts
 * cone([[2, 0], [1, 1], [0, 3]]).rays() // => [N(1, 0), N(0, 1)]
 * cone([], { lattice: toricLattice(2) }) // => 0-d cone in 2-d lattice N
 * ```
 */
declare function cone(rays: Iterable<VectorLike> | Polyhedron, options?: ConeOptions | Lattice): Cone;
/**
 * The cone of the points `x` with `a.x >= 0` for each row `a`.
 *
 * @example
 * ```ts
 * coneFromInequalities([[0, 1], [2, -1]]).rays() // => [N(1, 0), N(1, 2)]
 * ```
 */
declare function coneFromInequalities(inequalities: Iterable<VectorLike>, options?: InequalityOptions): Cone;
/**
 * Whether a value is a cone.
 *
 * @example
 * ```ts
 * isCone(cone([[1, 0]])) // => true
 * ```
 */
declare function isCone(value: unknown): value is Cone;

/** What a random cone must be like. Whatever is left out is drawn. */
interface RandomConeOptions {
    /** The same seed and options give the same cone. Default: a random one. */
    readonly seed?: number | bigint;
    /** Takes the place of the bounds on the ambient dimension. */
    readonly lattice?: Lattice;
    readonly minAmbientDim?: number;
    /** Default: 8, or the minimum if that is larger. */
    readonly maxAmbientDim?: number;
    readonly minRays?: number;
    /** Default: twice the ambient dimension, or the minimum if that is larger. */
    readonly maxRays?: number;
    readonly strictlyConvex?: boolean;
    readonly solid?: boolean;
}
/**
 * A random cone. It is built to fit the options, so the call ends at once, with a `RangeError` if
 * no cone fits.
 *
 * @example
 * ```ts
 * randomCone({ seed: 7, maxAmbientDim: 3, minRays: 20 }).nrays() // => 20
 * ```
 */
declare function randomCone(options?: RandomConeOptions): Cone;

/** Cones with a sign each. */
type Chain<Item = Cone> = readonly (readonly [sign: 1 | -1, cone: Item])[];
/** The group Z^rank, times a cyclic group of each order in `torsion`. */
interface HomologyGroup {
    readonly rank: number;
    readonly torsion: readonly bigint[];
}
/** A complex that has the cones of codimension k in degree k. */
interface ChainComplex {
    /** By degree: a column for each cone, and a row for each one of the next degree. */
    readonly differentials: ReadonlyMap<number, IntegerMatrix>;
    readonly homology: ReadonlyMap<number, HomologyGroup>;
}

/** Where points and cones lie in a fan. */
declare abstract class FanMembership extends FanBase {
    #private;
    /** Whether a cone is the same set as one of the fan's. For points, see `supportContains`. */
    contains(cone: Cone): boolean;
    /** The cone of the fan that is the same set as the given one, or a `RangeError`. */
    embed(cone: Cone): ConeOfFan;
    /** Whether a point is in one of the cones. A vector of a foreign lattice raises a warning. */
    supportContains(...args: PointArguments): boolean;
    /**
     * The smallest cone that contains some points, or the rays with some indices. If there is none,
     * a `RangeError`.
     *
     * @example
     * ```ts
     * const projectivePlane = fan2d([[1, 0], [0, 1], [-1, -1]]);
     * projectivePlane.coneContaining([-2, 1]).ambientRayIndices() // => [1, 2]
     * projectivePlane.coneContaining(0, 2).rays() // => [N(1, 0), N(-1, -1)]
     * ```
     */
    coneContaining(...given: (number | VectorLike)[] | [Iterable<VectorLike>]): ConeOfFan;
}

/** Questions with a yes or a no, and comparisons. */
declare abstract class FanPredicates extends FanMembership {
    /**
     * Whether the cones cover the whole space.
     *
     * @example
     * ```ts
     * fan2d([[1, 0], [0, 1], [-1, -1]]).isComplete() // => true
     * ```
     */
    isComplete(): boolean;
    /** Whether every cone is simplicial. */
    isSimplicial(): boolean;
    /** Whether every cone is smooth, or every cone of at least the given codimension in the fan. */
    isSmooth(given?: number | {
        readonly codim?: number;
    }): boolean;
    /** Whether a complete fan is the normal fan of a polytope. Any other fan is a `RangeError`. */
    isPolytopal(): boolean;
    /** Whether both have the same lattice, and the same rays and generating cones in the same order. */
    equals(other: unknown): boolean;
    /** Whether both have the same cones in the same lattice, and any virtual rays that were given. */
    isEquivalent(other: Fan): boolean;
    /** Whether an isomorphism of the lattices takes the cones of this fan to those of the other. */
    isIsomorphic(other: Fan): boolean;
    /**
     * A unimodular `U` such that the rows `x U` take this fan to the other, if there is one. It acts
     * on coordinates in the bases of the two lattices.
     *
     * @example
     * ```ts
     * fan2d([[1, 0], [0, 1]]).isomorphism(fan2d([[1, 0], [1, 2]])) // => undefined
     * ```
     */
    isomorphism(other: Fan): IntegerMatrix | undefined;
}

/** What `subdivide` does, in this order. */
interface SubdivisionOptions {
    /** First subdivide at every old ray, which makes the fan simplicial. */
    readonly makeSimplicial?: boolean;
    /** Points of the support, at which to subdivide one after another. */
    readonly newRays?: Iterable<VectorLike>;
}
/** New fans from old ones. In a subdivision the old rays keep their places. */
declare abstract class FanConstructions extends FanPredicates {
    #private;
    protected abstract create(parts: FanParts): Fan;
    /**
     * The star subdivision at each of some points in turn.
     *
     * @example
     * ```ts
     * const blowUp = fan([cone([[1, 0], [0, 1]])]).subdivide([[1, 1]]);
     * blowUp.generatingCones().map((cone) => cone.ambientRayIndices()) // => [[0, 2], [1, 2]]
     * ```
     */
    subdivide(given?: Iterable<VectorLike> | SubdivisionOptions): Fan;
    /** A simplicial subdivision with no new rays. */
    makeSimplicial(): Fan;
    /**
     * A smooth subdivision that keeps every smooth cone. In dimension 2 it is the minimal one.
     *
     * @example
     * ```ts
     * fan([cone([[0, 1], [3, -2]])]).resolve().rays() // => [N(0, 1), N(3, -2), N(1, 0), N(2, -1)]
     * ```
     */
    resolve(): Fan;
    /** The coarsest fan that refines both. They must have the same lattice and the same support. */
    commonRefinement(other: Fan): Fan;
    /** The products of a cone of each, with this fan's rays first. The lattice is as for cones. */
    cartesianProduct(other: Fan, lattice?: Lattice | {
        readonly lattice?: Lattice;
    }): Fan;
    /** The fan of the opposite cones, Sage's `-fan`. */
    neg(): Fan;
}

/** A saved fan. */
interface SavedFan extends Omit<SavedCone, "kind"> {
    readonly kind: "fan";
    readonly cones: readonly (readonly number[])[];
    /** Present if they were given. */
    readonly virtualRays?: JsonRows;
}

/** The rays of a fan, and its 2-d cones between them, each with its `classifyCone2d`. */
interface VertexGraph {
    vertices(): readonly ConeOfFan[];
    edges(): readonly (readonly [ConeOfFan, ConeOfFan, type: readonly bigint[]])[];
}
/**
 * A rational polyhedral fan: strictly convex cones that meet in common faces. It is immutable, and
 * iterates over its generating cones. Make one with `fan`, `fan2d`, `faceFan` or `normalFan`.
 *
 * @example
 * ```ts
 * fan([cone([[1, 0], [0, 1]])]) instanceof Fan // => true
 * ```
 */
declare class Fan extends FanConstructions {
    /** A fan from what `toJSON` gave, as an object or as text. It is checked. */
    static fromJSON(saved: string | object): Fan;
    /** The rays, the generating cones and the lattice, in a form that `sage cone plot` reads. */
    toJSON(): SavedFan;
    protected create(parts: FanParts): Fan;
    /** `codim`, by its other name in Sage. */
    codimension(): number;
    /** Vectors that span the whole space together with the rays: those given, or else a choice. */
    virtualRays(): readonly LatticeVector[];
    /**
     * The minimal sets of rays that lie in no common cone, as indices. They are the monomials that
     * generate the Stanley-Reisner ideal.
     *
     * @example
     * ```ts
     * fan2d([[1, 0], [0, 1], [-1, 0], [0, -1]]).primitiveCollections() // => [[0, 2], [1, 3]]
     * ```
     */
    primitiveCollections(): readonly (readonly number[])[];
    /** The Hermite basis of the affine relations among the rays and the origin, which comes last. */
    galeTransform(): IntegerMatrix;
    /** The graph whose vertices are the 1-d cones, and whose edges are the 2-d ones. Experimental. */
    vertexGraph(): VertexGraph;
    /** The facets of a cone, or the generating cones of the fan itself, each with its orientation. */
    orientedBoundary(cone: Cone | Fan): Chain;
    /**
     * The chain complex of the cones over Z. If `extended`, a complete fan itself has degree -1.
     * The form of the result is experimental.
     */
    complex(options?: {
        readonly extended?: boolean;
    }): ChainComplex;
    /** A picture, in a lattice of dimension 1 to 3. */
    plot(options?: PlotOptions): Plot;
}

/**
 * A cone that knows its place in a fan, so that `adjacent`, `facetOf` and `faces` give cones of it.
 *
 * @example
 * ```ts
 * const projectivePlane = fan2d([[1, 0], [0, 1], [-1, -1]]);
 * projectivePlane.cones(1)[0] // => 1-d cone of Rational polyhedral fan in 2-d lattice N
 * ```
 */
declare class ConeOfFan extends Cone {
    /** The fan. */
    ambient(): Fan;
    /** The places, among the fan's generating cones, of those that contain this one. */
    starGeneratorIndices(): readonly number[];
    /** The fan's generating cones that contain this one. */
    starGenerators(): readonly ConeOfFan[];
    toString(): string;
}

/** Trusted data: primitive rays in the lattice's coordinates, and the rays of each maximal cone. */
interface FanParts {
    readonly lattice: Lattice;
    readonly rows: Matrix;
    readonly cells: readonly Indices[];
    readonly virtualRows?: Matrix;
}
/** A fan's cones and their lattice. Each file beside this one adds a family of methods on top. */
declare abstract class FanBase extends RayCollection implements Ambient, Iterable<ConeOfFan> {
    #private;
    /** Every instance is a `Fan`, which TypeScript cannot know here. */
    protected get self(): Fan;
    /** The maximal cones, in the order in which they were given. */
    generatingCones(): readonly ConeOfFan[];
    /** One maximal cone, counted from 0. */
    generatingCone(index: number): ConeOfFan;
    /** The number of maximal cones. */
    ngeneratingCones(): number;
    /** The number of maximal cones, by its newer name in Sage. */
    nGeneratingCones(): number;
    [Symbol.iterator](): IterableIterator<ConeOfFan>;
    /**
     * The cones of one dimension or codimension; without either, a list for each dimension. They are
     * in the order of their ray indices, or of `generatingCones()` where the list is just those.
     *
     * @example
     * ```ts
     * const projectivePlane = fan([[0, 1], [1, 2], [0, 2]], [[1, 0], [0, 1], [-1, -1]]);
     * projectivePlane.cones().map((level) => level.length) // => [1, 3, 3]
     * projectivePlane.cones(2).map((cone) => cone.ambientRayIndices()) // => [[0, 1], [1, 2], [0, 2]]
     * ```
     */
    cones(): readonly (readonly ConeOfFan[])[];
    cones(dim: number | FaceSelection): readonly ConeOfFan[];
    /** The poset of all cones, with the fan itself on top. */
    coneLattice(): Poset<ConeOfFan | Fan>;
    /** The numbers of cones of each dimension from 0 to `dim()`. */
    fVector(): readonly number[];
    /** The fan in LaTeX: a capital sigma with the rank of its lattice. */
    latex(): string;
    toString(): string;
    /** The cone of the fan on these of its rays. */
    protected coneOn(indices: Indices): ConeOfFan;
}

/** Each cone is a `Cone`, or a list of indices into the rays. */
type FanCones = Iterable<Cone | Iterable<number>>;
/** How `fan` reads its cones. */
interface FanOptions {
    /** What indices refer to. With `Cone`s, it fixes the order of the rays, which is else sorted. */
    readonly rays?: Iterable<VectorLike>;
    /** Default: that of the cones or the rays, or else N. */
    readonly lattice?: Lattice;
    /** With `false`, the cones are trusted to be the maximal ones of a fan. */
    readonly check?: boolean;
    /** Drop the cones that are faces of others, in place of refusing them. */
    readonly discardFaces?: boolean;
    /** Cut cones that overlap into a fan with the same support. Experimental. */
    readonly allowArrangement?: boolean;
    /** Independent vectors that span the space together with the rays. */
    readonly virtualRays?: Iterable<VectorLike>;
}

/**
 * The fan with some maximal cones, after a check that they are strictly convex and meet in common
 * faces. Rays that no cone uses are dropped. All arguments may also stand in one object.
 *
 * @example
 * ```ts
 * const halfPlane = fan([[0, 1], [1, 2]], { rays: [[1, 0], [0, 1], [-1, 0]] });
 * halfPlane // => Rational polyhedral fan in 2-d lattice N
 * halfPlane.generatingCone(0).adjacent().length // => 1
 * ```
 */
declare function fan(cones: FanCones | (FanOptions & {
    readonly cones: FanCones;
}), second?: Iterable<VectorLike> | Lattice | FanOptions, third?: Lattice | FanOptions): Fan;
/**
 * The cones that are not faces of others in the list, from the largest dimension down.
 *
 * @example
 * ```ts
 * discardFaces([cone([[1, 0]]), cone([[1, 0], [0, 1]])]) // => [2-d cone in 2-d lattice N]
 * ```
 */
declare function discardFaces(cones: Iterable<Cone>): readonly Cone[];
/**
 * Whether a value is a fan.
 *
 * @example
 * ```ts
 * isFan(cone([[1, 0]])) // => false
 * ```
 */
declare function isFan(value: unknown): value is Fan;

/** A bare list stands for the vertices. */
type PolytopeLike = Polyhedron | LatticePolytope | Iterable<VectorLike>;
type LatticeChoice = Lattice | {
    readonly lattice?: Lattice;
};
/**
 * The cones over the faces of a polytope that has the origin in its relative interior. Its rays
 * are in the order of the vertices, and in the polytope's lattice: M, as in Sage, for a polyhedron.
 *
 * @example
 * ```ts
 * faceFan(latticePolytope([[1, 0], [0, 1], [-1, -1]])).rays() // => [M(1, 0), M(0, 1), M(-1, -1)]
 * ```
 */
declare function faceFan(polytope: PolytopeLike, choice?: LatticeChoice): Fan;
/**
 * The cones of the inner normals at the faces of a full-dimensional polyhedron, in the dual of its
 * lattice. The rays are in the order of the facets, and the cones in that of the vertices.
 *
 * @example
 * ```ts
 * normalFan(polyhedron([[0, 0], [1, 0], [0, 1]])).rays() // => [N(0, 1), N(1, 0), N(-1, -1)]
 * ```
 */
declare function normalFan(polytope: PolytopeLike, choice?: LatticeChoice): Fan;
/**
 * The largest fan in the plane with the given rays: neighbours span a cone wherever they can.
 *
 * @example
 * ```ts
 * fan2d([[1, 0], [0, 1], [-1, 0]]).fVector() // => [1, 3, 2]
 * ```
 */
declare function fan2d(rays: Iterable<VectorLike>, choice?: LatticeChoice): Fan;

type Rows = Iterable<VectorLike>;
/** A polyhedron by generators, by constraints, or as the intersection of both. */
interface PolyhedronOptions {
    /** Default: the origin if there are rays or lines. */
    readonly vertices?: Rows;
    readonly rays?: Rows;
    readonly lines?: Rows;
    /** Rows `(b, a)` with `b + a.x >= 0`. */
    readonly ieqs?: Rows;
    /** Rows `(b, a)` with `b + a.x = 0`. */
    readonly eqns?: Rows;
    /** The same as `ieqs`, by the name that JSON files use. */
    readonly inequalities?: Rows;
    /** The same as `eqns`. */
    readonly equations?: Rows;
    /** Needed only when there is no row. */
    readonly ambientDim?: number;
}
/** A cone or a lattice polytope. A cone is a list of its rays too, but those are no vertices. */
interface HasPolyhedron {
    polyhedron(): Polyhedron;
}
/**
 * A polyhedron, from its generators or its constraints. A bare list stands for the vertices.
 *
 * @example
 * ```ts
 * const triangle = polyhedron({ ieqs: [[0, 1, 0], [0, 0, 1], [2, -1, -2]] });
 * triangle.vertices() // => [[0n, 0n], [0n, 1n], [2n, 0n]]
 * triangle.integralPointsCount() // => 4
 * ```
 */
declare function polyhedron(given?: PolyhedronOptions | Rows | HasPolyhedron): Polyhedron;

/**
 * The primitive lattice vector in the direction of each ray.
 *
 * @example
 * ```ts
 * normalizeRays([[0, 2], ["5/7", "10/3"]]) // => [N(0, 1), N(3, 14)]
 * ```
 */
declare function normalizeRays(rays: Iterable<VectorLike>, lattice?: Lattice | null): readonly LatticeVector[];
/**
 * How many times longer a rational vector is than the primitive one in its direction.
 *
 * @example
 * ```ts
 * integralLength([4, 6]) // => 2n
 * ```
 */
declare function integralLength(vector: VectorLike): Rational;

/**
 * A computation that would pass one of the engine's limits. The message names the limit, and no
 * part of the result is returned.
 *
 * @example
 * ```ts
 * new LimitError("too large") instanceof Error // => true
 * ```
 */
declare class LimitError extends SageError {
    name: string;
}

type Face = Cone | Fan | Polyhedron;
/**
 * The Hasse diagram of the faces of a cone, a fan or a polyhedron, in any dimension. Each face is
 * named by the indices of its rays or vertices.
 *
 * @example
 * ```ts
 * plotFaceLattice(cone([[1, 0], [0, 1]])).svg().includes(">0 1</text>") // => true
 * ```
 */
declare function plotFaceLattice(whole: Face | Poset<Face>, options?: {
    readonly title?: string;
}): Plot;

export { Cone, ConeInterior, ConeOfFan, Fan, GradedSeries, IntegerMatrix, Lattice, LatticePolytope, LatticeVector, LimitError, Plot, Polyhedron, Poset, Quasipolynomial, RowSet, Subspace, classifyCone2d, cone, coneFromInequalities, cones, discardFaces, fVector, faceFan, fan, fan2d, hilbertBasis, hilbertSeries, hull, integerLattice, integralLength, isCone, isFan, latticePoints, latticePolytope, matrix, multiplicity, normalFan, normalizeRays, plotFaceLattice, polyhedron, randomCone, toricLattice, triangulate };
export type { Ambient, Angle, CatalogSpace, Chain, ChainComplex, ConeDescription, ConeOptions, EngineOptions, FaceSelection, FanCones, FanOptions, Fraction, Grading, GradingOptions, HasseDiagram, HilbertBasis, HilbertSeries, HomologyGroup, Hull, InequalityOptions, Labelling, LatticeNames, LatticePoints, LatticePolytopeOptions, MatrixLike, Multiplicity, PlotOptions, PointArguments, PointGenerators, PolyhedronOptions, PolytopeLike, Progress, QuotientOptions, RandomConeOptions, RandomElementOptions, Rational, SavedCone, SavedFan, SavedPolyhedron, Scalar, SubdivisionOptions, Triangulation, VectorLike, VertexGraph, View };
