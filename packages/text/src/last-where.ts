/** The last index under `count` that passes a test which only earlier ones pass, or -1. */
export const lastWhere = (count: number, passes: (index: number) => boolean): number => {
  let [low, high] = [-1, count]
  while (high - low > 1) {
    const middle = (low + high) >> 1
    if (passes(middle)) low = middle
    else high = middle
  }
  return low
}
