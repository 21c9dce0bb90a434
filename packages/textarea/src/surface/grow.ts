import { lineHeightOf } from '@mdinput/dom'
import { isElsewhere, isWriters, type Field } from '@mdinput/field'

/** Whether a text needs at least `rows` rows at any width. It spares long text a measurement. */
const surelyFills = (text: string, rows: number): boolean => {
  let lines = 1
  for (let at = -1; lines < rows && (at = text.indexOf('\n', at + 1)) >= 0;) lines++
  return lines >= rows || text.length > rows * 1000
}

/**
 * Grows a textarea with its text. It sets `rows` rather than a height, so that CSS can still
 * stretch or fix the field. `grown` is called when the writer's edit has made it taller.
 * Returns the function that stops it.
 */
export const grow = (
  field: Field,
  textarea: HTMLTextAreaElement,
  body: HTMLElement,
  min: number,
  max: number,
  grown: () => void,
): (() => void) => {
  const setRows = (rows: number): void => {
    if (textarea.rows !== rows) textarea.rows = rows
  }
  let [width, frame, shorter, edited] = [-1, 0, true, false]
  const fit = (): void => {
    const { rows } = textarea
    const mayShrink = shorter && textarea.rows > min
    frame = 0
    shorter = false
    if (min === max || surelyFills(field.state.value, max)) setRows(max)
    else measure(mayShrink)
    if (edited && textarea.rows > rows) grown()
    edited = false
  }
  const measure = (mayShrink: boolean): void => {
    if (mayShrink) {
      // Holding the height meanwhile keeps the page from scrolling.
      body.style.minHeight = `${body.offsetHeight}px`
      // Stretched over that held height, the textarea would seem to fit its text.
      textarea.style.flexGrow = '0'
      setRows(min)
    }
    const { scrollHeight, clientHeight } = textarea
    if (scrollHeight - clientHeight > 1) {
      const { paddingTop, paddingBottom } = getComputedStyle(textarea)
      const height = scrollHeight - parseFloat(paddingTop) - parseFloat(paddingBottom)
      // A horizontal scrollbar takes its room out of the rows.
      const bar = textarea.scrollWidth > textarea.clientWidth ? 1 : 0
      setRows(Math.min(max, bar + Math.ceil((height - 1) / lineHeightOf(textarea))))
    }
    if (mayShrink) body.style.minHeight = textarea.style.flexGrow = ''
  }
  // In the next frame, so that a key forces no layout and no observer sees its own resizing.
  const schedule = (mayShrink: boolean): void => {
    shorter ||= mayShrink
    if (shorter || textarea.rows < max) frame ||= requestAnimationFrame(fit)
  }
  const refit = (): void => schedule(true)
  const observer =
    typeof ResizeObserver === 'undefined'
      ? undefined
      : new ResizeObserver(([entry]) => {
          if (entry?.contentRect.width === width) return
          width = entry?.contentRect.width ?? 0
          refit()
        })
  observer?.observe(textarea)
  const { fonts } = textarea.ownerDocument
  fonts?.addEventListener('loadingdone', refit)
  const stop = field.onEdit((transaction) => {
    edited ||= isWriters(transaction) && !isElsewhere(transaction)
    schedule(transaction.change.some(({ removed }) => removed))
  })
  fit()
  return () => {
    observer?.disconnect()
    cancelAnimationFrame(frame)
    fonts?.removeEventListener('loadingdone', refit)
    stop()
  }
}
