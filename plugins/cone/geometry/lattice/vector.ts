import { dot, type Vector } from "../../linalg/matrix.ts";
import { compareRows, isZero, negated, plus } from "../../linalg/vectors.ts";
import { ReadonlyList } from "../immutable.ts";
import { jsonInteger, type Scalar, toInteger, toIntegerRow, type VectorLike } from "../numbers.ts";
import type { Lattice } from "./lattice.ts";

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
export class LatticeVector extends ReadonlyList<bigint> {
  readonly #lattice: Lattice;
  readonly #lift: Vector;

  /** @internal Call the lattice instead. */
  constructor(lattice: Lattice, entries: Vector, lift = entries) {
    super(entries);
    this.#lattice = lattice;
    this.#lift = lift;
    Object.freeze(this);
  }

  /** @internal The entries in the ambient lattice. */
  get ambientEntries(): Vector {
    return this.#lift;
  }

  /** The lattice that this vector belongs to. */
  parent(): Lattice {
    return this.#lattice;
  }

  /** A preimage of an element of a quotient. Any other vector is its own. */
  lift(): LatticeVector {
    return this.#lattice.isQuotient() ? this.#lattice.cover().elementAt(this.#lift) : this;
  }

  /** The entries as a plain array. */
  vector(): bigint[] {
    return [...this];
  }

  /** Whether this is the origin. */
  isZero(): boolean {
    return isZero(this);
  }

  /** The sum. Vectors of different ambient lattices, such as N and M, have none. */
  add(other: VectorLike): LatticeVector {
    return this.#plus(other, 1n);
  }

  /** The difference. */
  sub(other: VectorLike): LatticeVector {
    return this.#plus(other, -1n);
  }

  /** The opposite vector. */
  neg(): LatticeVector {
    return this.#lattice.elementAt(negated(this.#lift));
  }

  /** An integer multiple. */
  scale(factor: Scalar): LatticeVector {
    const exact = toInteger(factor);
    return this.#lattice.elementAt(this.#lift.map((entry) => entry * exact));
  }

  /** The pairing with a vector of the dual lattice, or with a plain list of integers. */
  dot(other: VectorLike): bigint {
    const dual = this.#lattice.ambientModule().dual();
    const form = other instanceof LatticeVector ? other : dual(other);
    if (!dual.isCompatibleWith(form.#lattice) && !(dual.isPlain() && form.length === this.length)) {
      throw new TypeError(`cannot pair ${this} with ${form}, which is not in ${dual}`);
    }
    if (!this.#vanishesOnRelationsOf(form) || !form.#vanishesOnRelationsOf(this)) {
      throw new TypeError(`the pairing of ${this} with ${form} depends on the choice of a lift`);
    }
    return dot(this.#lift, form.#lift);
  }

  /** Whether both are one point of one ambient lattice. A plain list is compared by its entries. */
  equals(other: VectorLike): boolean {
    if (!(other instanceof LatticeVector)) return compareRows(this, toIntegerRow(other)) === 0;
    const [mine, theirs] = [this.#lattice, other.#lattice];
    if (!mine.isCompatibleWith(theirs) || !mine.hasRelationsOf(theirs)) return false;
    if (!mine.isQuotient()) return compareRows(this.#lift, other.#lift) === 0;
    return mine.relations().contains(plus(this.#lift, other.#lift, -1n));
  }

  /** The vector in LaTeX. */
  latex(): string {
    const [open, close] = this.#lattice.isQuotient() ? "[]" : "()";
    const { latexName } = this.#lattice.names;
    return `\\left${open}${this.#lift.join(",\\,")}\\right${close}${latexName && `_{${latexName}}`}`;
  }

  /** The entries: numbers, or decimal strings past 2^53 - 1. */
  toJSON(): (number | string)[] {
    return this.map(jsonInteger);
  }

  override toString(): string {
    const [open, close] = this.#lattice.isQuotient() ? "[]" : "()";
    return `${this.#lattice.names.name}${open}${this.#lift.join(", ")}${close}`;
  }

  #vanishesOnRelationsOf(other: LatticeVector): boolean {
    return other.#lattice.relationRows.every((relation) => dot(relation, this.#lift) === 0n);
  }

  #plus(other: VectorLike, factor: bigint): LatticeVector {
    let home = this.#lattice;
    if (other instanceof LatticeVector && other.#lattice.isQuotient() && !home.isQuotient()) {
      home = other.#lattice;
    }
    if (!home.isQuotient() && !home.contains(other)) home = home.ambientModule();
    return home.elementAt(plus(home(this).#lift, home(other).#lift, factor));
  }
}
