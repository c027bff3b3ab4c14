// Fourier-Motzkin elimination without redundant rows. The facets of a cone's projection along an axis
// are the rays of its dual cone on one hyperplane, which is a single step of double description.
import { Incidence } from "../faces/incidence";
import { keepRow, unitRow } from "../numbers/row";
import { newTable, Table } from "../numbers/table";
import { mark, rewind } from "../runtime/scratch";
import { DoubleDescription, newDoubleDescription } from "./double-description";

/** The double description of the dual cone. */
export function startElimination(incidence: Incidence): DoubleDescription {
  const dim = incidence.dim;
  const rays = incidence.rays;
  const state = newDoubleDescription(dim, rays.length + dim);
  state.inserted.append(rays.rows.items, rays.length);
  for (let i = 0; i < incidence.facets.count; i++) {
    const facet = state.addCopy(incidence.normals[i]);
    facet.copy(incidence.facets.setAt(i), incidence.facets.words);
  }
  return state;
}

/**
 * Drops coordinate `last`, once those after it are gone, and returns the facets in the coordinates
 * before it. The projection must be pointed.
 */
export function eliminate(state: DoubleDescription, last: i32): Table {
  const position = mark();
  const axis = keepRow(unitRow(state.dim, last), state.dim);
  rewind(position);
  state.classify(axis);
  state.indexRays(state.negative.length <= state.positive.length);
  state.cut(axis);
  state.dropPositive();
  const facets = newTable(last);
  for (let i = 0; i < state.rays.length; i++)
    facets.rows.push(keepRow(state.rowOf(state.rays[i]), last));
  return facets;
}
