/** Saved fans: the keys of a saved cone, and the generating cones as indices of its rays. */
import { InputError, messageOf } from "../../../../core/mod.ts";
import { multiply } from "../../linalg/matrix.ts";
import { Cone } from "../cone/cone.ts";
import { type JsonRows, jsonRows, jsonText, type SavedCone } from "../cone/json.ts";
import { matrix } from "../lattice/matrix.ts";
import { toList } from "../numbers.ts";
import type { FanParts } from "./base.ts";
import { checkedParts } from "./checking.ts";
import type { Fan } from "./fan.ts";

/** A saved fan. */
export interface SavedFan extends Omit<SavedCone, "kind"> {
  readonly kind: "fan";
  readonly cones: readonly (readonly number[])[];
  /** Present if they were given. */
  readonly virtualRays?: JsonRows;
}

export function savedFan(fan: Fan): SavedFan {
  return {
    ...new Cone({ lattice: fan.lattice(), rows: fan.rows }).toJSON(),
    kind: "fan",
    cones: fan.cells.map((cell) => [...cell]),
    ...(fan.parts.virtualRows && { virtualRays: jsonRows(fan.virtualRays()) }),
  };
}

function parse(text: string): SavedFan {
  let fields: SavedFan | null;
  try {
    fields = JSON.parse(text);
  } catch (cause) {
    throw new InputError(messageOf(cause), { cause });
  }
  if (fields?.kind === "fan" && Array.isArray(fields.rays) && Array.isArray(fields.cones))
    return fields;
  throw new InputError('a saved fan needs "kind": "fan", "rays" and "cones"');
}

export function partsOfSavedFan(saved: string | object): FanParts {
  const { rays, cones, virtualRays, ...space } = parse(jsonText(saved));
  const ambientDim = space.ambientDim ?? toList(rays[0] ?? [], "a ray").length;
  const lattice = Cone.fromJSON({ ...space, kind: "cone", ambientDim, rays: [] }).lattice();
  const { quotientBasis } = space;
  const lifts = (rows: JsonRows): Iterable<JsonRows[0] | bigint[]> =>
    quotientBasis ? multiply(matrix(rows), matrix(quotientBasis), lattice.degree()) : rows;
  return checkedParts(cones, {
    lattice,
    rays: lifts(rays),
    virtualRays: virtualRays && lifts(virtualRays),
  });
}
