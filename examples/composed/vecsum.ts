import { $ } from "bun";

/**
 * Adds up vectors, with the C program that `sage -i vecsum` installs.
 *
 * @example
 * ```ts
 * const basis = cone([[1, 0], [1, 2]]).hilbertBasis();
 * basis.length // => 3
 * await vecsum(basis) // => "3 3" // optional - vecsum
 * ```
 */
export async function vecsum(vectors: readonly Iterable<bigint>[]): Promise<string> {
  const rows = vectors.map((vector) => [...vector]);
  const input = new Blob([rows.flat().join(" ")]);
  return (await $`vecsum ${rows[0]?.length ?? 1} < ${input}`.text()).trim();
}
