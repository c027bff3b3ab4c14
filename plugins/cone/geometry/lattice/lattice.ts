import { dualForms } from "../../linalg/elimination.ts";
import { hermiteBasis, integerKernel } from "../../linalg/hermite.ts";
import { dot, identity, type Matrix, multiply, type Vector } from "../../linalg/matrix.ts";
import { saturate } from "../../linalg/smith.ts";
import { areEqual, primitive, zeroVector } from "../../linalg/vectors.ts";
import { checkNatural, toList, type VectorLike } from "../numbers.ts";
import { checkOptions } from "../options.ts";
import { describe } from "../printing.ts";
import { LatticeElements, type PointArguments } from "./elements.ts";
import { completeNames, dualNames, type LatticeNames, PLAIN_NAMES, sumNames } from "./names.ts";
import { Subquotient } from "./subquotient.ts";
import type { LatticeVector } from "./vector.ts";

/** The sign of the generator of a quotient of rank 1. */
export interface QuotientOptions {
  /** A point whose image is to be a positive multiple of the generator. */
  readonly positivePoint?: VectorLike;
  /** A point of the dual lattice that is to be positive on the generator. */
  readonly positiveDualPoint?: VectorLike;
}

export interface Lattice {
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
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: the constructor returns a function
export class Lattice extends LatticeElements {
  /** @internal Use `toricLattice` or `integerLattice`. */
  constructor(names: LatticeNames, degree: number, part?: Subquotient) {
    super(names, degree, part);
    Object.freeze(Object.defineProperty(this, "name", { value: names.name }));
  }

  /** The whole lattice that this one is a sublattice or a quotient of, or else itself. */
  ambientModule(): Lattice {
    return this.part ? wholeLattice(this.degree(), this.names) : this;
  }

  /** The lattice of integer forms on this one; for a sublattice, on its saturation. */
  dual(): Lattice {
    return this.cached("dual", () => {
      const whole = wholeLattice(this.degree(), dualNames(this.names));
      if (!this.part) return whole;
      const { cover, relations, degree } = this.part;
      const vanishing = integerKernel(cover, degree);
      return whole.#partOn(
        integerKernel(relations, degree),
        vanishing.length > 0 ? vanishing : undefined,
      );
    });
  }

  /** The sublattice that some elements generate, with its basis in Hermite form. */
  span(gens: Iterable<VectorLike>): Lattice {
    return this.#withCover(hermiteBasis([...this.#lifts(gens), ...this.relationRows]));
  }

  /** The same as `span`. */
  submodule(gens: Iterable<VectorLike>): Lattice {
    return this.span(gens);
  }

  /** The sublattice with a basis of one's own choice. A quotient chooses its generators itself. */
  spanOfBasis(basis: Iterable<VectorLike>): Lattice {
    return this.isQuotient() ? this.span(basis) : this.#partOn(this.#lifts(basis));
  }

  /** All points of the ambient lattice that have a multiple in this one. */
  saturation(): Lattice {
    return this.part ? this.#withCover(saturate(this.part.cover, this.degree())) : this;
  }

  /** The quotient by a sublattice, or by the span of some elements. It may have torsion. */
  quotient(sublattice: Lattice | Iterable<VectorLike>, options: QuotientOptions = {}): Lattice {
    checkOptions(options, ["positivePoint", "positiveDualPoint"]);
    const gens = sublattice instanceof Lattice ? sublattice.gens() : sublattice;
    const relations = hermiteBasis([...this.#lifts(gens), ...this.relationRows]);
    const quotient = this.#partOn(this.#coverRows, relations);
    const sign = quotient.#orientation(options);
    return sign > 0 ? quotient : this.#partOn(this.#coverRows, relations, sign);
  }

  /** The lattice that a quotient was taken of. */
  cover(): Lattice {
    if (!this.isQuotient()) return this;
    return this.cached("cover", () => {
      const isWhole = areEqual(this.#coverRows, identity(this.degree()));
      return isWhole ? this.ambientModule() : this.#partOn(this.#coverRows);
    });
  }

  /** The sublattice that a quotient was taken by. */
  relations(): Lattice {
    return this.cached("relations", () => this.#partOn(this.relationRows));
  }

  /** The common points of two sublattices of one lattice. */
  intersection(other: Lattice): Lattice {
    checkLattice(other);
    if (this.equals(other)) return this;
    if (this.ambientModule() !== other.ambientModule() || !this.hasRelationsOf(other)) {
      throw new RangeError(`${this} and ${other} have different ambient lattices`);
    }
    // Zassenhaus: the rows (a + b, a) of the span that start with zeros have a = -b.
    const width = this.degree();
    const rows = hermiteBasis([
      ...this.#coverRows.map((row) => [...row, ...row]),
      ...other.#coverRows.map((row) => [...row, ...zeroVector(width)]),
    ]);
    const common = rows.filter((row) => row.findIndex((entry) => entry !== 0n) >= width);
    return this.#withCover(common.map((row) => row.slice(width)));
  }

  /** The direct sum, named like `N+N`. It is plain if either summand is. */
  directSum(other: Lattice): Lattice {
    checkLattice(other);
    const [left, right] = [zeroVector(this.degree()), zeroVector(other.degree())];
    const whole = wholeLattice(left.length + right.length, sumNames(this.names, other.names));
    if (!this.part && !other.part) return whole;
    const blocks = (upper: Matrix, lower: Matrix): Matrix => [
      ...upper.map((row) => [...row, ...right]),
      ...lower.map((row) => [...left, ...row]),
    ];
    const cover = blocks(this.#coverRows, other.#coverRows);
    const isQuotient = this.isQuotient() || other.isQuotient();
    return whole.#partOn(
      cover,
      isQuotient ? blocks(this.relationRows, other.relationRows) : undefined,
    );
  }

  /** Whether every element of this lattice is one of another. */
  isSubmodule(other: Lattice): boolean {
    checkLattice(other);
    const isComparable =
      this.ambientModule() === other.ambientModule() && this.hasRelationsOf(other);
    return isComparable && this.gens().every((gen) => other.contains(gen));
  }

  /** Whether both have the same elements, whatever their bases. */
  equals(other: unknown): boolean {
    if (this === other) return true;
    if (!(other instanceof Lattice) || this.ambientModule() !== other.ambientModule()) return false;
    const [mine, theirs] = [hermiteBasis(this.#coverRows), hermiteBasis(other.#coverRows)];
    return areEqual(mine, theirs) && this.hasRelationsOf(other);
  }

  /** The lattice in LaTeX. */
  latex(): string {
    if (this.isQuotient()) return `${this.cover().latex()} / ${this.relations().latex()}`;
    if (!this.part) return this.names.latexName || `\\Bold{Z}^{${this.degree()}}`;
    const gens = this.gens().map((gen) => gen.latex());
    return `\\left\\langle${gens.join(", ")}\\right\\rangle`;
  }

  override toString(): string {
    if (this.isQuotient()) {
      const kind = this.isTorsionFree()
        ? `${this.rank()}-d lattice, quotient`
        : "Quotient with torsion";
      return `${kind} of ${this.cover()} by ${this.relations()}`;
    }
    if (this.part) return `Sublattice <${this.gens().join(", ")}>`;
    if (!this.isPlain()) return `${this.degree()}-d lattice ${this.names.name}`;
    return `Ambient free module of rank ${this.degree()} over the principal ideal domain Integer Ring`;
  }

  /** @internal */
  hasRelationsOf(other: Lattice): boolean {
    return areEqual(this.relationRows, other.relationRows);
  }

  /** @internal A whole lattice of the same name. */
  withRank(rank: number): Lattice {
    return wholeLattice(rank, this.names);
  }

  /** @internal Forms on this lattice's coordinates, as primitive coordinates in `dual()`. */
  formsInDual(forms: Matrix): Matrix {
    if (!this.part) return forms;
    const pairing = this.genRows.map((gen) => this.dual().genRows.map((form) => dot(form, gen)));
    return multiply(forms, dualForms(pairing, this.rank()).forms, this.rank()).map(primitive);
  }

  /** @internal A form on the ambient lattice, by its values on this lattice's generators. */
  restrict(form: Vector): Vector {
    return this.part ? this.genRows.map((gen) => dot(gen, form)) : form;
  }

  get #coverRows(): Matrix {
    return this.part?.cover ?? identity(this.degree());
  }

  #withCover(cover: Matrix): Lattice {
    return this.#partOn(cover, this.isQuotient() ? this.relationRows : undefined);
  }

  #partOn(cover: Matrix, relations?: Matrix, sign = 1): Lattice {
    const part = new Subquotient(this.degree(), cover, relations, sign);
    return new Lattice(this.names, this.degree(), part);
  }

  #lifts(points: Iterable<VectorLike>): Matrix {
    return toList(points, "the generators").map((point) => this.element(point).ambientEntries);
  }

  #orientation({ positivePoint, positiveDualPoint }: QuotientOptions): number {
    const point = positivePoint ?? positiveDualPoint;
    if (!point) return 1;
    if (positivePoint && positiveDualPoint) {
      throw new TypeError("give positivePoint or positiveDualPoint, not both");
    }
    if (this.rank() !== 1 || !this.isTorsionFree()) {
      throw new RangeError(`only a lattice of rank 1 has a positive direction, not ${this}`);
    }
    const value = positivePoint ? this.coordinates(point)[0] : this.gen().dot(point);
    if (value === 0n) throw new RangeError(`${describe(point)} is zero in ${this}`);
    return value < 0n ? -1 : 1;
  }
}

export function checkLattice(value: unknown): asserts value is Lattice {
  if (!(value instanceof Lattice))
    throw new TypeError(`wanted a lattice, found ${describe(value)}`);
}

const wholeLattices = new Map<string, Lattice>();
/** N by its rank, which nearly every cone asks for. */
const usualLattices: Lattice[] = [];

/** There is one whole lattice for each rank and names. */
export function wholeLattice(rank: number, names: LatticeNames): Lattice {
  const key = [rank, names.name, names.dualName, names.latexName, names.latexDualName].join("\0");
  if (!wholeLattices.has(key)) wholeLattices.set(key, new Lattice(Object.freeze(names), rank));
  return wholeLattices.get(key) as Lattice;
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
export function toricLattice(
  rank: number,
  name?: string | Partial<LatticeNames>,
  dualName?: string,
  latexName?: string,
  latexDualName?: string,
): Lattice {
  checkNatural(rank, "the rank of a lattice");
  if ((name ?? dualName ?? latexName ?? latexDualName) === undefined) {
    usualLattices[rank] ??= wholeLattice(rank, completeNames({}));
    return usualLattices[rank];
  }
  const given = typeof name === "object" ? name : { name, dualName, latexName, latexDualName };
  return wholeLattice(rank, completeNames(given));
}

/**
 * Plain Z^n, Sage's `ZZ^n`. It is its own dual, and its vectors pass for those of any lattice.
 *
 * @example
 * ```ts
 * integerLattice(2)(1, 2).dot([3, 4]) // => 11n
 * ```
 */
export function integerLattice(rank: number): Lattice {
  checkNatural(rank, "the rank of a lattice");
  return wholeLattice(rank, PLAIN_NAMES);
}
