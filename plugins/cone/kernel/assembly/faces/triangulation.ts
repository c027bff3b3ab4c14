import { permanentRow, Row } from "../numbers/row";
import { newTable, Table } from "../numbers/table";
import { List, newList } from "../runtime/list";
import { mark, rewind } from "../runtime/scratch";
import { heapSpan } from "../runtime/span";
import { has, include } from "../sets/bits";
import { newTriangulator, Triangulator, triangulateSome } from "../simplex/pulling";
import { Incidence } from "./incidence";

/** Queues the pulling triangulation by the rays in their order. Its simplices have `rows` in place of the rays. */
export function startTriangulation(incidence: Incidence, rows: List<Row>): Triangulator {
  const dim = incidence.dim;
  const facets = incidence.facets;
  const triangulator = newTriangulator(dim, rows);
  incidence.indexFacets();
  const apex = heapSpan<u64>(facets.words);
  include(apex, 0);
  const position = mark();
  for (let i = 0; i < facets.count; i++) {
    if (!has(facets.setAt(i), 0))
      triangulator.add(apex, facets.setAt(i), dim - 1, incidence.ridgesOf(i));
    rewind(position);
  }
  return triangulator;
}

/** A row of ray numbers for each simplex of that triangulation. */
export function listSimplices(incidence: Incidence): Table {
  const dim = incidence.dim;
  const numbers = newList<Row>();
  for (let ray = 0; ray < incidence.rays.length; ray++) {
    numbers.push(permanentRow(1));
    numbers[ray][0] = ray;
  }
  const triangulator = startTriangulation(incidence, numbers);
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
