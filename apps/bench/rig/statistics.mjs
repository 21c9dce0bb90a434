function quantile(sorted, share) {
  const at = (sorted.length - 1) * share
  const [below, above] = [sorted[Math.floor(at)], sorted[Math.ceil(at)]]
  return below + (above - below) * (at % 1)
}

export function summarize(samples) {
  const sorted = samples.toSorted((a, b) => a - b)
  return { median: quantile(sorted, 0.5), p95: quantile(sorted, 0.95) }
}

/** Of the medians, or undefined if either was not measured. */
export const ratio = (a, b) => (a && b ? a.median / b.median : undefined)
