import { Immutable } from "./immutable.ts";
import { describe } from "./printing.ts";

type Levels<T> = readonly (readonly T[])[];

/** Elements that are counted already, and become objects when one of them is first wanted. */
interface LazyLevels<T> {
  readonly size: number;
  build(): Levels<T>;
}

/** The cover relations of a poset as a directed graph, with edges from lower to upper. */
export interface HasseDiagram<T> {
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
export class Poset<T> extends Immutable implements Iterable<T> {
  readonly #source: Levels<T> | LazyLevels<T>;
  readonly #below: (element: T) => readonly T[];

  /** @internal `below` gives the elements that one covers. */
  constructor(levels: Levels<T> | LazyLevels<T>, below: (element: T) => readonly T[]) {
    super();
    this.#source = levels;
    this.#below = below;
  }

  /** The elements by their height, from the bottom up. */
  levelSets(): readonly (readonly T[])[] {
    return this.cached("levels", () => {
      const levels = "build" in this.#source ? this.#source.build() : this.#source;
      return levels.map((level) => Object.freeze([...level]));
    });
  }

  /** All elements, level by level. */
  list(): readonly T[] {
    return this.cached("list", () => this.levelSets().flat());
  }

  [Symbol.iterator](): IterableIterator<T> {
    return this.list().values();
  }

  /** The number of elements. */
  cardinality(): number {
    return "build" in this.#source ? this.#source.size : this.list().length;
  }

  /** The least element. */
  bottom(): T {
    return this.levelSets()[0][0];
  }

  /** The greatest element. */
  top(): T {
    return this.list()[this.list().length - 1];
  }

  /** The elements just below one. */
  lowerCovers(element: T): readonly T[] {
    this.upperCovers(element);
    return Object.freeze([...this.#below(element)]);
  }

  /** The elements just above one. */
  upperCovers(element: T): readonly T[] {
    const covers = this.cached("above", () => {
      const above = new Map(this.list().map((lower): [T, T[]] => [lower, []]));
      for (const [lower, upper] of this.coverRelations()) above.get(lower)?.push(upper);
      return above;
    }).get(element);
    if (covers) return Object.freeze(covers);
    throw new RangeError(`${describe(element)} is not an element of this poset`);
  }

  /** Every pair of an element and one just above it. */
  coverRelations(): readonly (readonly [lower: T, upper: T])[] {
    return this.cached("covers", () =>
      this.list().flatMap((upper) =>
        this.#below(upper).map((lower) => Object.freeze([lower, upper] as const)),
      ),
    );
  }

  /** Whether the first element is below the second or equal to it. */
  isLequal(lower: T, upper: T): boolean {
    this.upperCovers(upper);
    const above = new Set([lower]);
    for (const element of above) for (const cover of this.upperCovers(element)) above.add(cover);
    return above.has(upper);
  }

  /** The graph of the cover relations. */
  hasseDiagram(): HasseDiagram<T> {
    return {
      vertices: () => this.list(),
      edges: () => this.coverRelations(),
      neighborsIn: (element) => this.lowerCovers(element),
      neighborsOut: (element) => this.upperCovers(element),
      neighbors: (element) => [...this.lowerCovers(element), ...this.upperCovers(element)],
    };
  }

  override toString(): string {
    return `Finite poset containing ${this.cardinality()} elements`;
  }
}
