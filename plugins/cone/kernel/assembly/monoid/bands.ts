import { dot } from "../numbers/dot";
import { bitLength, toFloat } from "../numbers/integer";
import { Row } from "../numbers/row";
import { newTable, Table } from "../numbers/table";
import { create } from "../runtime/heap";
import { List, newList } from "../runtime/list";
import { mark, rewind } from "../runtime/scratch";

/** Points whose degrees have the same bit length. */
@unmanaged
export class Band {
  points: Table;
  /** The greatest degree, rounded. */
  largest: f64;
}

/** The bands that are not empty, the lowest first. */
export function splitIntoBands(points: Table, degreeForm: Row): List<Band> {
  const byLength = newList<Band>();
  const position = mark();
  for (let i = 0; i < points.length; i++) {
    const degree = dot(points[i], degreeForm, points.width);
    const length = bitLength(degree);
    while (byLength.length <= length) byLength.push(changetype<Band>(0));
    if (changetype<usize>(byLength[length]) === 0) {
      byLength[length] = create<Band>();
      byLength[length].points = newTable(points.width);
    }
    const band = byLength[length];
    band.points.rows.push(points[i]);
    band.largest = max(band.largest, toFloat(degree));
    rewind(position);
  }
  const bands = newList<Band>();
  for (let i = 0; i < byLength.length; i++)
    if (changetype<usize>(byLength[i]) !== 0) bands.push(byLength[i]);
  return bands;
}
