// Counts the residues of a large simplex by degree, four to an instruction. Each is the sum of an
// offset and a member of one block, so its degree is the sum of theirs, less the degrees of the rays
// whose coordinates wrap. Nothing in that depends on the residue before.
import { temporary } from "../runtime/scratch";
import { Span, scratchSpan } from "../runtime/span";
import { Residues } from "../simplex/residues";
import { Term } from "./terms";

const BLOCK_SIZE: i32 = 256;
/** The members whose degrees are worked out in registers at one time. */
const TILE: i32 = 16;
/** Neighbours often have one degree, and would wait for each other's counter. So each degree has several. */
export const COUNTERS: i32 = 4;

@unmanaged
class Block {
  dim: i32;
  determinant: i32;
  degrees: Span<i32>;
  /** The members in tiles, each transposed: `TILE` entries for each coordinate. */
  tiles: Span<i32>;
  /** The number of each member's counter. */
  places: Span<i32>;
  counters: Span<i32>;
  // For the offset in hand: the most that does not wrap, and what wrapping takes from a place.
  limits: Span<v128>;
  losses: Span<v128>;
  sums: Span<i32>;

  /** The host keeps the sum of the degrees below 2^22, and the determinant is below 2^30. */
  scaledDegreeOf(point: Span<i32>): i64 {
    let sum: i64 = 0;
    for (let i = 0; i < this.dim; i++) sum += i64(this.degrees[i]) * point[i];
    return sum;
  }

  set(member: i32, point: Span<i32>): void {
    const column = this.tiles.from((member & -TILE) * this.dim + (member % TILE));
    for (let i = 0; i < this.dim; i++) column[i * TILE] = point[i];
    const degree = i32(this.scaledDegreeOf(point) / this.determinant);
    this.places[member] = degree * COUNTERS + (member % COUNTERS);
  }

  /** Counts the sums of an offset of this degree with the first `size` members. */
  count(offset: Span<i32>, degree: i32, size: i32): void {
    const dim = this.dim;
    const limits = this.limits;
    const losses = this.losses;
    for (let i = 0; i < dim; i++) limits[i] = i32x4.splat(this.determinant - 1 - offset[i]);
    for (let first = 0; first < size; first += TILE) {
      const places = changetype<Span<v128>>(this.places.from(first));
      let column = changetype<Span<v128>>(this.tiles.from(first * dim));
      let a = places[0];
      let b = places[1];
      let c = places[2];
      let d = places[3];
      for (let i = 0; i < dim; i++, column = column.from(4)) {
        const limit = limits[i];
        const loss = losses[i];
        a = i32x4.sub(a, v128.and(i32x4.gt_s(column[0], limit), loss));
        b = i32x4.sub(b, v128.and(i32x4.gt_s(column[1], limit), loss));
        c = i32x4.sub(c, v128.and(i32x4.gt_s(column[2], limit), loss));
        d = i32x4.sub(d, v128.and(i32x4.gt_s(column[3], limit), loss));
      }
      const sums = changetype<Span<v128>>(this.sums.from(first));
      sums[0] = a;
      sums[1] = b;
      sums[2] = c;
      sums[3] = d;
    }
    const counters = this.counters.from(degree * COUNTERS);
    const sums = this.sums;
    for (let member = 0; member < size; member++) counters[sums[member]]++;
  }
}

/** On the scratch stack, with no member set. */
function emptyBlock(dim: i32, determinant: i32, degrees: Span<i32>, total: i32): Block {
  const block = temporary<Block>();
  block.dim = dim;
  block.determinant = determinant;
  block.degrees = degrees;
  block.tiles = scratchSpan<i32>(BLOCK_SIZE * dim);
  block.places = scratchSpan<i32>(BLOCK_SIZE);
  block.sums = scratchSpan<i32>(BLOCK_SIZE);
  block.counters = scratchSpan<i32>((total + 1) * COUNTERS);
  block.counters.clear((total + 1) * COUNTERS);
  block.limits = scratchSpan<v128>(dim);
  block.losses = scratchSpan<v128>(dim);
  for (let i = 0; i < dim; i++) block.losses[i] = i32x4.splat(degrees[i] * COUNTERS);
  return block;
}

/** `countResidues` for a large determinant. */
export function countByBlocks(
  term: Term,
  residues: Residues,
  dim: i32,
  degrees: Span<i32>,
  lost: Span<i32>,
): void {
  const determinant = residues.determinant;
  const current = residues.current;
  const block = emptyBlock(dim, determinant, degrees, term.total);
  // The block takes the first wheels whole, and as many turns of the next as fit.
  let split = 0;
  let turnSize = 1;
  while (split < residues.wheelCount - 1 && residues.sizes[split] <= BLOCK_SIZE / turnSize)
    turnSize *= residues.sizes[split++];
  const blockSize = min(BLOCK_SIZE / turnSize, residues.sizes[split]) * turnSize;
  const cycleSize = residues.sizes[split] * turnSize;
  for (let member = 0; member < blockSize; member++) {
    block.set(member, current);
    residues.advance();
  }
  // The other wheels now step from one block to the next. The last block of each cycle may be short.
  residues.steps.from(split * residues.width).copy(current, residues.width);
  let lostDegree: i64 = 0;
  for (let i = 0; i < dim; i++) {
    current[i] = lost[i] & (determinant - 1);
    lostDegree += lost[i] & degrees[i];
  }
  for (let wheel = 0; wheel < residues.wheelCount; wheel++) residues.turns[wheel] = 0;
  for (let wheel = 0; wheel < split; wheel++) residues.sizes[wheel] = 1;
  residues.sizes[split] = (cycleSize + blockSize - 1) / blockSize;
  do {
    const degree = i32((block.scaledDegreeOf(current) + lostDegree) / determinant);
    block.count(current, degree, min(cycleSize - residues.turns[split] * blockSize, blockSize));
  } while (residues.advance());
  const coefficients = term.coefficients;
  for (let i = 0; i < (term.total + 1) * COUNTERS; i++)
    coefficients[i / COUNTERS] += block.counters[i];
}
