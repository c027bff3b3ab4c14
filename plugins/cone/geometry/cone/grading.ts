import { hilbertSeries } from "../../engine/series.ts";
import type { EngineOptions } from "../../engine/types.ts";
import { multiplicity } from "../../engine/volume.ts";
import type { Vector } from "../../linalg/matrix.ts";
import { over, type Rational } from "../../linalg/rational.ts";
import { isList, published, type VectorLike } from "../numbers.ts";
import { checkOptions, ENGINE_OPTIONS } from "../options.ts";
import { GradedSeries, type Quasipolynomial } from "../series.ts";
import { ConeSemigroup } from "./semigroup.ts";

/** A grading, with how the engine is to run. */
export interface GradingOptions extends EngineOptions {
  readonly grading?: VectorLike;
}

/**
 * Counting lattice points by degree. A grading is a point of the dual lattice that is positive on
 * the cone; it is divided by its gcd on the cone's lattice points, as Normaliz divides it. Without
 * one, every ray has degree 1. Where neither works, as with lines, a `RangeError` says so.
 */
export abstract class ConeGrading extends ConeSemigroup {
  /**
   * The volume of the section at degree 1, normalized so that a unit simplex has volume 1.
   *
   * @example
   * ```ts
   * cone([[1, 0], [1, 3]]).volume() // => 3n
   * cone([[1, 0], [2, 1]]).volume([1, 0]) // => 1/2
   * ```
   */
  volume(grading?: VectorLike | GradingOptions): Rational {
    const { form, options } = this.#read(grading);
    return this.cached(`volume ${form}`, () =>
      published(over(multiplicity(this.description, form, options))),
    );
  }

  /** `volume`, by its name in commutative algebra. */
  multiplicity(grading?: VectorLike | GradingOptions): Rational {
    return this.volume(grading);
  }

  /**
   * The generating function of the numbers of lattice points of each degree.
   *
   * @example
   * ```ts
   * cone([[1, 0], [0, 1]]).hilbertSeries([1, 2]).expansion(5) // => [1n, 1n, 2n, 2n, 3n]
   * ```
   */
  hilbertSeries(grading?: VectorLike | GradingOptions): GradedSeries {
    const { form, options } = this.#read(grading);
    return this.cached(`hilbertSeries ${form}`, () => {
      const series = hilbertSeries(this.description, form, options);
      return new GradedSeries(series, series.gradingDenominator);
    });
  }

  /** The number of lattice points of degree `n`, for every positive `n`. */
  quasipolynomial(grading?: VectorLike | GradingOptions): Quasipolynomial {
    return this.hilbertSeries(grading).quasipolynomial();
  }

  #read(given: VectorLike | GradingOptions = {}): { form?: Vector; options: EngineOptions } {
    const settings = isList(given) ? { grading: given as VectorLike } : given;
    checkOptions(settings, ["grading", ...ENGINE_OPTIONS]);
    const { grading, ...options } = settings;
    if (grading === undefined) return { options };
    const { ambientEntries } = this.dualLattice().element(grading);
    return { form: this.lattice().restrict(ambientEntries), options };
  }
}
