import { listen } from '@mdinput/dom'
import { isPlace } from '@mdinput/field'
import { lineEnd } from '@mdinput/text'
import type { Host, Widget } from '../host/feature'
import { themed } from '../popup/theme'

const FONT = ['fontFamily', 'fontSize', 'lineHeight', 'direction'] as const

/** Past this length, a field with no overlay finds its widgets' places only in a pause. */
const LONG = 20_000
const PAUSE = 300

/** Puts a row after the end of its line, or floats it at that end if it has no room there. */
function placeRow(row: HTMLElement, left: number, top: number, height: number): () => void {
  const { clientWidth, clientHeight, style } = row.parentElement!
  const room = style.direction === 'rtl' ? left : clientWidth - left
  Object.assign(row.style, { top: `${top}px`, lineHeight: `${height}px` })
  row.style.insetInlineStart = `${clientWidth - room}px`
  row.className = 'md-widget-row'
  return () => {
    if (row.scrollWidth <= room) return
    row.className = 'md-widget-row md-widget-row-floating'
    row.style.insetInlineStart = ''
    const fitsBelow = top + height + row.offsetHeight <= clientHeight || top < row.offsetHeight
    row.style.top = `${fitsBelow ? top + height : top - row.offsetHeight}px`
  }
}

/** Marks the very place within a line that the widget at its end is waiting for. */
function pinAt(left: number, top: number, height: number): HTMLElement {
  const pin = Object.assign(document.createElement('div'), { className: 'md-widget-pin' })
  Object.assign(pin.style, { left: `${left}px`, top: `${top}px`, height: `${height}px` })
  return pin
}

/**
 * For a surface that cannot make room within a line: draws each widget after the end of its line, in
 * a layer over the text. Returns the function that takes them away.
 */
export function drawAtLineEnds(host: Host, widgets: readonly Widget[]): (() => void) | undefined {
  const { field, surface } = host
  const { element } = surface
  if (!element) return undefined
  const layer = Object.assign(document.createElement('div'), {
    className: themed(host, 'md-widgets').className,
    translate: false,
  })
  const pins = layer.appendChild(document.createElement('div'))
  element.parentElement?.append(layer)
  const rows = new Map<HTMLElement, HTMLElement>()

  function draw(): void {
    const { value } = field.state
    const { offsetLeft, offsetTop, clientLeft, clientTop, clientWidth, clientHeight } = element!
    const cuts = clientWidth && !surface.locatesSlowly
    const [first, last] = cuts ? [-40, clientHeight].map((y) => surface.positionAt(y)) : []
    const lines = new Map<number, HTMLElement[]>()
    const pinned: number[] = []
    for (const { range, element } of widgets.toSorted((a, b) => a.range.to - b.range.to)) {
      const end = lineEnd(value, range.to)
      if (range.isDeleted || end < first! || end > last!) continue
      lines.set(end, [...(lines.get(end) ?? []), element])
      if (isPlace(range) && range.to < end) pinned.push(range.to)
    }
    // All is read before anything is written.
    const boxes = [...lines.keys()].map((end) => clientWidth && surface.boxAt(end))
    const pinBoxes = clientWidth ? pinned.map((at) => surface.boxAt(at)) : []
    const { scrollLeft, scrollTop } = element!
    const styles = getComputedStyle(element!)
    Object.assign(layer.style, Object.fromEntries(FONT.map((name) => [name, styles[name]])), {
      left: `${offsetLeft + clientLeft}px`,
      top: `${offsetTop + clientTop}px`,
      width: `${clientWidth}px`,
      height: `${clientHeight}px`,
    })
    pins.replaceChildren(
      ...pinBoxes.map((box) => pinAt(box.left - scrollLeft, box.top - scrollTop, box.height)),
    )
    // A widget that stays in its row keeps its focus.
    const shown = [...lines.values()].map((held) => {
      const row = rows.get(held[0]!) ?? document.createElement('div')
      rows.set(held[0]!, row)
      if (held.length !== row.children.length || held.some((it, at) => it !== row.children[at]))
        row.replaceChildren(...held)
      if (!row.parentNode) layer.append(row)
      return row
    })
    for (const row of rows.values()) if (!shown.includes(row)) row.remove()
    const checks = boxes.map(
      (box, at) =>
        box && placeRow(shown[at]!, box.left - scrollLeft, box.top - scrollTop, box.height),
    )
    for (const check of checks) if (check) check()
  }

  let frame = 0
  let timer: ReturnType<typeof setTimeout> | undefined
  const schedule = (): void => {
    cancelAnimationFrame(frame)
    clearTimeout(timer)
    if (surface.locatesSlowly && field.state.value.length > LONG) timer = setTimeout(draw, PAUSE)
    else frame = requestAnimationFrame(draw)
  }
  const observer = globalThis.ResizeObserver && new ResizeObserver(schedule)
  for (const each of [element, ...widgets.map((widget) => widget.element)]) observer?.observe(each)
  const stops = [field.onEdit(schedule), listen(element, { scroll: schedule })]
  draw()
  return () => {
    for (const stop of stops) stop()
    observer?.disconnect()
    cancelAnimationFrame(frame)
    clearTimeout(timer)
    layer.remove()
  }
}
