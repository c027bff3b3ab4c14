/** Multiplies a truncated power series by `1 - t^k`, in place. */
export function timesBinomial(series: bigint[], k: number): void {
  for (let power = series.length - 1; power >= k; power--) series[power] -= series[power - k];
}

/** Divides a truncated power series by `1 - t^k`, in place. */
export function overBinomial(series: bigint[], k: number): void {
  for (let power = k; power < series.length; power++) series[power] += series[power - k];
}
