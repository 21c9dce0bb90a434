/** Calls back once the next frame has been painted. Returns the function that calls that off. */
export const afterFrame = (callback: () => void, delay = 0): (() => void) => {
  let timer: ReturnType<typeof setTimeout> | undefined
  const frame = requestAnimationFrame(() => (timer = setTimeout(callback, delay)))
  return () => {
    cancelAnimationFrame(frame)
    clearTimeout(timer)
  }
}
