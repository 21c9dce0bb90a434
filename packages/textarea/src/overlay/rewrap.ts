/** It changes nothing that we draw, but WebKit, the only engine that has it, wraps the text anew. */
const PROPERTY = '-webkit-hyphenate-limit-before'
/** Wrapping a longer text takes more than a frame, so it waits for a pause in the typing. */
const SHORT = 30_000
const PAUSE = 300

const timers = new WeakMap<HTMLTextAreaElement, ReturnType<typeof setTimeout>>()

/** After an edit, Safari's textarea leaves a word on its row although it now fits on the one above. */
export const rewrap = (textarea: HTMLTextAreaElement, length: number): void => {
  const { style } = textarea
  if (!(PROPERTY in style)) return
  const toggle = (): void =>
    style.setProperty(PROPERTY, style.getPropertyValue(PROPERTY) ? '' : '2')
  clearTimeout(timers.get(textarea))
  if (length < SHORT) toggle()
  else timers.set(textarea, setTimeout(toggle, PAUSE))
}
