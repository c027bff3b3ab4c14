import { permanentRow } from "../numbers/row";
import { Table } from "../numbers/table";
import { permanent } from "../runtime/heap";
import { heapSpan, Span } from "../runtime/span";

/**
 * The sum of the series of the simplices whose rays have some multiset of degrees: a numerator over
 * the product of the 1 - t^k. Terms form a tree, in which a child adds a degree no smaller than the
 * last. Each thread has its own.
 */
@unmanaged
export class Term {
  parent: Term;
  /** The greatest degree, and the sum of all. */
  degree: i32;
  total: i32;
  firstLink: Link;
  /** `total + 1` coefficients, or null while they are all 0. */
  numerator: Span<i64>;

  /** The term with one more degree. */
  @inline
  with(degree: i32): Term {
    const newest = this.firstLink;
    return changetype<usize>(newest) !== 0 && newest.degree === degree
      ? newest.term
      : this.search(degree);
  }

  search(degree: i32): Term {
    let link = this.firstLink;
    while (changetype<usize>(link) !== 0 && link.degree !== degree) link = link.next;
    return changetype<usize>(link) !== 0 ? link.term : this.link(degree);
  }

  link(degree: i32): Term {
    const term =
      degree >= this.degree
        ? newTerm(this, degree)
        : this.parent.search(degree).search(this.degree);
    const link = changetype<Link>(permanent(offsetof<Link>()));
    link.degree = degree;
    link.term = term;
    link.next = this.firstLink;
    this.firstLink = link;
    return term;
  }

  @inline
  get coefficients(): Span<i64> {
    if (this.numerator.address === 0) this.numerator = heapSpan<i64>(this.total + 1);
    return this.numerator;
  }

  /**
   * Appends the tree below this term in preorder, as rows `(depth, degree, 0)` for each term and
   * `(-1, power, coefficient)` for each nonzero coefficient of its numerator.
   */
  list(depth: i32, out: Table): void {
    addTriple(out, depth, this.degree, 0);
    for (let power = 0; this.numerator.address !== 0 && power <= this.total; power++) {
      if (this.numerator[power] !== 0) addTriple(out, -1, power, this.numerator[power]);
    }
    for (let link = this.firstLink; changetype<usize>(link) !== 0; link = link.next) {
      if (link.term.parent === this) link.term.list(depth + 1, out);
    }
  }
}

@unmanaged
class Link {
  degree: i32;
  term: Term;
  next: Link;
}

function addTriple(out: Table, first: i64, second: i64, third: i64): void {
  const row = permanentRow(3);
  row[0] = first;
  row[1] = second;
  row[2] = third;
  out.rows.push(row.seal(3));
}

/** A null parent gives a root. */
export function newTerm(parent: Term, degree: i32): Term {
  const term = changetype<Term>(permanent(offsetof<Term>()));
  term.parent = parent;
  term.degree = degree;
  term.total = changetype<usize>(parent) === 0 ? 0 : parent.total + degree;
  term.firstLink = changetype<Link>(0);
  term.numerator = changetype<Span<i64>>(0);
  return term;
}
