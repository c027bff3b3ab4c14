import { permanentRow, Row } from "../numbers/row";
import { newTable, Table } from "../numbers/table";
import { newList } from "../runtime/list";
import { mark, rewind } from "../runtime/scratch";
import { heapSpan } from "../runtime/span";
import { has, include } from "../sets/bits";
import { newTriangulator, triangulateSome } from "../simplex/pulling";
import { Incidence } from "./incidence";

/** The pulling triangulation by the rays in their order: a row of ray numbers for each simplex. */
export function listSimplices(incidence: Incidence): Table {
  const dim = incidence.dim;
  const facets = incidence.facets;
  // The triangulator only passes its rows on, so rows that hold a number can stand for the rays.
  const numbers = newList<Row>();
  for (let ray = 0; ray < incidence.rays.length; ray++) {
    numbers.push(permanentRow(1));
    numbers[ray][0] = ray;
  }
  const triangulator = newTriangulator(dim, numbers);
  incidence.indexFacets();
  const apex = heapSpan<u64>(facets.words);
  include(apex, 0);
  const position = mark();
  for (let i = 0; i < facets.count; i++) {
    if (!has(facets.setAt(i), 0))
      triangulator.add(apex, facets.setAt(i), dim - 1, incidence.ridgesOf(i));
    rewind(position);
  }
  const simplices = newTable(dim);
  for (
    const members = newList<Row>();
    triangulateSome(triangulator, 256, members);
    members.length = 0
  ) {
    for (let first = 0; first < members.length; first += dim) {
      const simplex = permanentRow(dim);
      for (let i = 0; i < dim; i++) simplex[i] = members[first + i][0];
      simplices.rows.push(simplex.seal(dim));
    }
  }
  return simplices;
}
