/** Edits that turn one word into another; swapping two neighbours counts as one. */
function editDistance(from: string, to: string): number {
  let twoBack: number[] = [];
  let previous = Array.from({ length: to.length + 1 }, (_, column) => column);
  for (let row = 1; row <= from.length; row++) {
    const current = [row];
    for (let column = 1; column <= to.length; column++) {
      const swapped = from[row - 1] === to[column - 2] && from[row - 2] === to[column - 1];
      current[column] = Math.min(
        previous[column] + 1,
        current[column - 1] + 1,
        previous[column - 1] + (from[row - 1] === to[column - 1] ? 0 : 1),
        swapped ? twoBack[column - 2] + 1 : Infinity,
      );
    }
    [twoBack, previous] = [previous, current];
  }
  return previous[to.length];
}

/**
 * The known name that a mistyped one most likely stands for, if any is close.
 *
 * @example
 * ```ts
 * nearestName("hilbret", ["hull", "hilbert"]) // => "hilbert"
 * ```
 */
export function nearestName(typed: string, known: Iterable<string>): string | undefined {
  const word = typed.toLowerCase();
  const letters = word.replace(/^-+/, "").length;
  let limit = Math.min(3, Math.ceil(letters / 3), letters - 1);
  let nearest: string | undefined;
  let completion: string | undefined;
  for (const name of known) {
    if (letters > 1 && name.toLowerCase().startsWith(word)) completion ??= name;
    if (Math.abs(name.length - word.length) > limit) continue;
    const distance = editDistance(word, name.toLowerCase());
    if (distance <= limit) [nearest, limit] = [name, distance - 1];
  }
  return nearest ?? completion;
}

/**
 * The nearest name as the `hint` of an error, or `undefined` when none is close.
 *
 * @example
 * ```ts
 * didYouMean("--jsno", ["--json"]) // => 'Did you mean "--json"?'
 * ```
 */
export function didYouMean(typed: string, known: Iterable<string>): string | undefined {
  const nearest = nearestName(typed, known);
  return nearest === undefined ? undefined : `Did you mean "${nearest}"?`;
}
