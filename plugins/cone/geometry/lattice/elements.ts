import { identity, type Matrix, type Vector } from "../../linalg/matrix.ts";
import { clearDenominators, isIntegral, type RationalRow } from "../../linalg/rational.ts";
import { primitive, zeroVector } from "../../linalg/vectors.ts";
import { Immutable } from "../immutable.ts";
import {
  pointOfArguments,
  type Scalar,
  toIntegerRow,
  toRationalRow,
  type VectorLike,
} from "../numbers.ts";
import { describe } from "../printing.ts";
import type { Lattice } from "./lattice.ts";
import { IntegerMatrix } from "./matrix.ts";
import type { LatticeNames } from "./names.ts";
import type { Subquotient } from "./subquotient.ts";
import { LatticeVector } from "./vector.ts";

/** A point, given whole or by its entries. */
export type PointArguments = [point: VectorLike] | Scalar[];

/** The function that becomes the lattice, so that `N(1, 0)` makes a vector, as it does in Sage. */
function callableLattice(prototype: LatticeElements): LatticeElements {
  const call = (...args: unknown[]): LatticeVector => {
    if (args.length === 1 && (args[0] === 0 || args[0] === 0n)) return lattice.zero();
    // In `rows.map(N)` the index and the array follow each row.
    const isCallback = args.length === 3 && Array.isArray(args[2]) && typeof args[1] === "number";
    return lattice.element(pointOfArguments(isCallback ? args.slice(0, 1) : args));
  };
  const lattice: LatticeElements = Object.setPrototypeOf(call, prototype);
  return lattice;
}

/** The elements of a lattice, and their coordinates in its basis. */
export abstract class LatticeElements extends Immutable {
  /** @internal */
  readonly names: LatticeNames;
  readonly #degree: number;
  /** @internal Absent for a whole lattice, whose coordinates are the entries themselves. */
  readonly part: Subquotient | undefined;

  constructor(names: LatticeNames, degree: number, part?: Subquotient) {
    super(callableLattice(new.target.prototype));
    this.names = names;
    this.#degree = degree;
    this.part = part;
  }

  /** Every instance is a `Lattice`, which TypeScript cannot know here. */
  get #self(): Lattice {
    return this as LatticeElements as Lattice;
  }

  /** The rank: the number of generators of infinite order. */
  rank(): number {
    return this.part?.orders.filter((order) => order === 0n).length ?? this.#degree;
  }

  /** The rank, by its other name in Sage. */
  dimension(): number {
    return this.rank();
  }

  /** The rank of the ambient lattice. */
  degree(): number {
    return this.#degree;
  }

  /** Whether this was made as a quotient. */
  isQuotient(): boolean {
    return this.part?.isQuotient ?? false;
  }

  /** Whether only the origin has finite order. */
  isTorsionFree(): boolean {
    return this.part?.orders.every((order) => order === 0n) ?? true;
  }

  /** The order of each generator, with 0 for an infinite one. */
  invariants(): readonly bigint[] {
    return this.cached("invariants", () => [...(this.part?.orders ?? zeroVector(this.#degree))]);
  }

  /** Generators, as few as can be. */
  gens(): readonly LatticeVector[] {
    return this.cached("gens", () => this.genRows.map((row) => this.elementAt(row)));
  }

  /** One of the generators. */
  gen(index = 0): LatticeVector {
    const gen = Number.isInteger(index) ? this.gens()[index] : undefined;
    if (gen) return gen;
    throw new RangeError(`there is no generator ${index} among ${this.gens().length}`);
  }

  /** The number of generators. */
  ngens(): number {
    return this.part?.gens.length ?? this.#degree;
  }

  /** The generators of a lattice without torsion. */
  basis(): readonly LatticeVector[] {
    if (this.isTorsionFree()) return this.gens();
    throw new RangeError(`${this} has no basis`);
  }

  /** The matrix whose rows are the basis, or for a quotient its lifts. */
  basisMatrix(): IntegerMatrix {
    return new IntegerMatrix(
      this.basis().map((gen) => gen.ambientEntries),
      this.#degree,
    );
  }

  /** The origin. */
  zero(): LatticeVector {
    return this.elementAt(zeroVector(this.#degree));
  }

  /** Whether a point is an element. One of M is never an element of N. */
  contains(...point: PointArguments): boolean {
    try {
      this.element(pointOfArguments(point));
      return true;
    } catch (error) {
      if (error instanceof TypeError) return false;
      throw error;
    }
  }

  /** The coefficients of an element on the generators. */
  coordinates(point: VectorLike): bigint[] {
    const { ambientEntries } = this.element(point);
    return [...(this.part?.coordinates(ambientEntries) ?? ambientEntries)];
  }

  /** The element with these coefficients on the generators. */
  linearCombination(coefficients: VectorLike): LatticeVector {
    const row = toIntegerRow(coefficients);
    if (row.length === this.ngens()) return this.vectorAt(row);
    throw new TypeError(`${this} has ${this.ngens()} generators, not ${row.length}`);
  }

  /** @internal */
  get genRows(): Matrix {
    return this.part?.gens ?? identity(this.#degree);
  }

  /** @internal */
  get relationRows(): Matrix {
    return this.part?.relations ?? [];
  }

  /** @internal Whether this lies in plain Z^n. */
  isPlain(): boolean {
    return this.names.name === "";
  }

  /** @internal Whether vectors of the other may be read as vectors here. Plain ones always may. */
  isCompatibleWith(other: LatticeElements): boolean {
    if (this.#degree !== other.degree()) return false;
    const [mine, theirs] = [this.names, other.names];
    const isNamesake = mine.name === theirs.name && mine.dualName === theirs.dualName;
    return isNamesake || this.isPlain() || other.isPlain();
  }

  /** @internal Whether a point is a vector of a lattice that must not be mixed with this one. */
  isForeign(point: unknown): boolean {
    if (!(point instanceof LatticeVector) || point.parent() === this.#self) return false;
    const home = point.parent();
    if (home.isPlain() && !home.isQuotient()) return false;
    const isKilled = (relation: Vector): boolean =>
      this.part?.coordinates(relation)?.every((entry) => entry === 0n) ?? false;
    return !this.isCompatibleWith(home) || !home.relationRows.every(isKilled);
  }

  /** @internal The element with trusted coordinates. */
  vectorAt(coordinates: Vector): LatticeVector {
    if (!this.part) return new LatticeVector(this.#self, coordinates);
    return this.elementAt(this.part.lift(coordinates));
  }

  /** @internal The element of a vector that is known to be in the cover. */
  elementAt(lift: Vector): LatticeVector {
    const entries = this.isQuotient() ? (this.part?.coordinates(lift) as Vector) : lift;
    return new LatticeVector(this.#self, entries, lift);
  }

  /**
   * @internal The primitive coordinates of the direction of a rational point, whatever lattice it
   * comes from; `undefined` if it is outside the span.
   */
  directionOf(point: VectorLike, read = toRationalRow): Vector | undefined {
    const lift = this.#liftOf(point, read);
    if (!lift) return undefined;
    const row = clearDenominators(lift);
    const direction = this.part ? this.part.direction(row) : row;
    return direction && primitive(direction);
  }

  /** @internal What calling the lattice does. */
  element(point: VectorLike): LatticeVector {
    if (point instanceof LatticeVector && point.parent() === this.#self) return point;
    const lift = this.isForeign(point) ? undefined : this.#liftOf(point, toRationalRow);
    if (lift && isIntegral(lift) && (!this.part || this.part.coordinates(lift))) {
      return this.elementAt(lift);
    }
    throw new TypeError(`${describe(point)} is not an element of ${this}`);
  }

  /** A list is read in the ambient lattice; for a quotient, a shorter one as coordinates. */
  #liftOf(point: VectorLike, read: (row: VectorLike) => RationalRow): RationalRow | undefined {
    const isLifted = point instanceof LatticeVector && !this.isForeign(point);
    const row = isLifted ? point.ambientEntries : read(point);
    if (row.length === this.#degree) return row;
    if (!this.isQuotient() || row.length !== this.ngens()) return undefined;
    return this.part?.rationalLift(row);
  }
}
