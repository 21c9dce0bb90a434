/** Adds one listener for some types of event. Returns the function that removes it. */
export function listen<Heard extends Event>(
  target: EventTarget,
  types: string[],
  listener: (event: Heard) => void,
  capture = false,
): () => void {
  for (const type of types) target.addEventListener(type, listener as EventListener, capture)
  return () => {
    for (const type of types) target.removeEventListener(type, listener as EventListener, capture)
  }
}
