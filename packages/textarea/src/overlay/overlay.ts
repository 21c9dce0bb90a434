import { afterFrame, lineHeightOf, scaleOf, windowOf } from '@mdinput/dom'
import type { Box, Field } from '@mdinput/field'
import type { Highlighter, ColouredText } from '@mdinput/highlight'
import { continuesWords, countLineBreaks, type Change } from '@mdinput/text'
import type { Drawing, TextareaSurface } from '../surface/surface'
import { align } from './align'
import type { Chunk } from './chunk'
import { locate } from './locate'
import type { Markup } from './markup'
import { mendWraps } from './mend-wraps'
import { Painter } from './painter'
import { rewrap } from './rewrap'
import { Sheet } from './sheet'
import { watchLayout } from './watch-layout'

export type Layers = {
  body: HTMLElement
  textarea: HTMLTextAreaElement
  pre: HTMLElement
  probe: HTMLElement
}

type OverlayOptions = {
  highlight: boolean | Highlighter
  /** The name of a language for a code field, or else the Markdown tokenizer. */
  syntax: string | Markup
  lineNumbers: boolean
  currentLine: boolean
}

/** How far past the viewport text is drawn, in pixels. */
const MARGIN = 60
/** How many chunks to draw while the field has no layout, as when it is mounted hidden. */
const BLIND_CHUNKS = 4
/** How many characters an oversized line may gain or lose before it is measured again. */
const DRIFT = 100
/** The pause, in milliseconds, after which the drawing is checked against the textarea. */
const REST = 60

/** Keeps the `<pre>` showing what the textarea shows. It bypasses React, to keep a key cheap. */
export class Overlay implements Drawing {
  #sheet: Sheet
  #painter: Painter
  /** The chunks that are drawn. */
  #range: [first: number, last: number] = [0, -1]
  /** The textarea's styles as last copied. Empty until it has been laid out. */
  #layout = ''
  #lineHeight = 20
  #frame = 0
  #cancelRecolour?: () => void
  #rest?: ReturnType<typeof setTimeout>
  /** The text that each line had when its wrapping was last checked. */
  #checked = new WeakMap<Element, string | null>()
  /** Characters typed into an oversized line since it was last measured. */
  #drift = 0
  /** The start of the caret's line if that holds only a list marker so far, or else -1. */
  #halfTyped = -1
  /** In a field taller than the window, the page's scrolling decides what is in view. */
  #tall = false
  /** The line that `currentLine` has marked. */
  #current?: Element
  /** The styles last set on the sheet, so that none is set twice. */
  #written = new Map<string, string>()
  #stops: (() => void)[]

  constructor(
    private field: Field,
    private surface: TextareaSurface,
    private layers: Layers,
    private look: OverlayOptions,
  ) {
    const { textarea, pre, probe } = layers
    const element = document.createElement('div')
    // Inert text is skipped by the browser's find, which would otherwise see everything twice.
    pre.inert = true
    pre.replaceChildren(element)
    this.#sheet = new Sheet(element, field.state.value)
    this.#painter = new Painter(look.highlight, this.#refresh, look.syntax)
    this.#show([0, Math.min(BLIND_CHUNKS, this.#sheet.chunks.length) - 1])

    this.#stops = [
      surface.cover(this),
      ...watchLayout(textarea, probe, {
        changed: (reflowed) => this.realign(reflowed),
        scrolled: (isPage) => void ((!isPage || this.#tall) && this.#follow()),
      }),
    ]
  }

  destroy(): void {
    const { layers } = this
    for (const stop of this.#stops.splice(0)) stop()
    cancelAnimationFrame(this.#frame)
    this.#cancelRecolour?.()
    clearTimeout(this.#rest)
    layers.body.removeAttribute('data-md-coloured')
    layers.pre.replaceChildren()
  }

  /** Catches up with the textarea's styles and size. `reflowed` says that its glyphs have changed. */
  realign(reflowed = false): void {
    const { textarea, pre } = this.layers
    if (!textarea.clientHeight) return
    const layout = `${align(textarea, pre, this.#sheet.element)} ${devicePixelRatio}`
    if (reflowed || layout !== this.#layout)
      for (const chunk of this.#sheet.chunks) chunk.height = undefined
    this.#layout = layout
    this.#lineHeight = lineHeightOf(textarea)
    this.#checked = new WeakMap()
    this.#follow()
    this.#mend()
  }

  /** Asks the app's highlighter again, because it has been swapped. */
  recolour(): void {
    this.#painter.forgetForeignColours()
    this.#refresh()
  }

  edit(change: Change): void {
    const sheet = this.#sheet
    const places = sheet.edit(this.field.state.value, change)
    const [patch, place] = change.length === 1 ? [change[0], places?.[0]] : []
    rewrap(this.layers.textarea, sheet.text.length)
    const keys = patch ? patch.removed + patch.inserted : ''
    if (place?.chunk.oversized && this.#range[1] < 0 && (this.#drift += keys.length) < DRIFT)
      return this.#schedule()
    if (this.#drift) for (const other of sheet.chunks) if (other.oversized) other.height = undefined
    this.#drift = 0
    for (const { chunk } of places ?? []) chunk.height = undefined
    // A letter that continues a word gets that word's colour now, and is checked after the frame.
    const plain =
      patch &&
      this.#layout &&
      !this.surface.composing &&
      continuesWords(sheet.text, patch.from, keys)
    if (plain && place?.chunk.retype({ ...patch, from: patch.from - place.from }))
      this.#cancelRecolour ??= afterFrame(this.#recolour)
    else if (places?.some(({ chunk }) => chunk.drawn)) this.#refresh()
    else {
      // An edit out of sight, as a peer's often is, leaves the same chunks in view.
      if (places) this.#redraw()
      else this.#show([0, -1])
      this.#follow()
    }
  }

  showRanges(): void {
    if (!this.#cancelRecolour) this.#refresh()
  }

  showSelection(): void {
    // A lone list marker is read as one only while the caret is on its line.
    if (this.#halfTyped !== this.#findHalfTyped()) return this.#refresh()
    if (!this.look.currentLine) return
    const { selectionStart, selectionEnd } = this.field.state
    const { chunk, from } = this.#sheet.placeOf(selectionEnd)
    const row = countLineBreaks(this.#sheet.text.slice(from, selectionEnd))
    // With a selection, the line's background would look like part of that.
    const line = selectionStart === selectionEnd ? chunk.element.children[row] : undefined
    if (line === this.#current) return
    this.#current?.classList.remove('md-current-line')
    line?.classList.add('md-current-line')
    this.#current = line
  }

  boxAt(position: number): Box {
    if (!this.#layout) this.realign()
    return locate(this.layers.pre, this.#sheet, position)
  }

  #schedule(): void {
    this.#frame ||= requestAnimationFrame(() => {
      this.#frame = 0
      this.#follow()
    })
  }

  #recolour = (): void => {
    this.#cancelRecolour = undefined
    this.#redraw()
    this.#follow()
  }

  #findHalfTyped(): number {
    const { syntax } = this.look
    const { caret } = this.field.memory
    return typeof syntax === 'string' ? -1 : syntax.halfTypedLine(this.#sheet.text, caret)
  }

  #redraw(): void {
    this.#halfTyped = this.#findHalfTyped()
    this.#painter.sweep()
    this.#sheet.show(...this.#range, this.#paint, true)
    this.showSelection()
  }

  #refresh = (): void => {
    if (!this.#stops.length) return
    this.#redraw()
    // Reading the layout can wait for the frame, which has to work it out anyway.
    this.#schedule()
  }

  /** Finds the lines that wrap differently from the textarea's, and corrects them. */
  #mend = (): void => {
    const drawn = this.#sheet.chunks.filter((chunk) => chunk.drawn)
    const lines = drawn
      .flatMap((chunk) => [...chunk.element.children] as HTMLElement[])
      .filter((line) => this.#checked.get(line) !== line.textContent)
    for (const line of lines) this.#checked.set(line, line.textContent)
    if (mendWraps(lines, this.#lineHeight)) {
      for (const chunk of drawn) chunk.height = undefined
      this.#follow()
    }
    clearTimeout(this.#rest)
  }

  #paint = (from: number, to: number, upTo: number, chunk: Chunk): ColouredText[] => {
    const { text } = this.#sheet
    if (chunk.oversized) return [{ text: text.slice(from, to), className: '' }]
    const { memory, ranges } = this.field
    return memory.withParseCache(() =>
      this.#painter.paint(text, from, to, upTo, ranges.marksIn(from, to)),
    )
  }

  #show(range: [number, number]): void {
    this.#range = range
    this.#sheet.show(...range, this.#paint, false)
    this.showSelection()
  }

  /** Draws what the textarea has scrolled to, and scrolls there. */
  #follow(): void {
    const { body, textarea, pre } = this.layers
    const sheet = this.#sheet
    const { scrollTop, scrollLeft, clientHeight } = textarea
    if (!clientHeight || !this.#layout) {
      this.#show([0, Math.min(BLIND_CHUNKS, sheet.chunks.length) - 1])
      return
    }
    // With `auto`, the first letter decides on which side the gutters are.
    if (textarea.dir === 'auto' && getComputedStyle(textarea).direction !== pre.style.direction)
      return this.realign()
    clearTimeout(this.#rest)
    this.#rest = setTimeout(this.#mend, REST)
    let { innerHeight } = windowOf(textarea)
    const scale = clientHeight > innerHeight ? scaleOf(textarea) : 1
    innerHeight /= scale
    this.#tall = clientHeight > innerHeight
    const top =
      scrollTop + (this.#tall ? Math.max(0, -textarea.getBoundingClientRect().top / scale) : 0)
    const margin = this.#tall ? innerHeight : MARGIN
    const bottom = top + Math.min(clientHeight, innerHeight) + margin
    let [first, last] = sheet.between(top - margin, bottom, this.#lineHeight)
    // If one uncoloured line fills the view, let the textarea draw it, and spare a second layout.
    const bare = first === last && sheet.chunks[first]?.oversized && !this.look.lineNumbers
    if (!bare && this.#drift) {
      this.#drift = 0
      for (const chunk of sheet.chunks) if (chunk.oversized) chunk.height = undefined
      ;[first, last] = sheet.between(top - margin, bottom, this.#lineHeight)
    }
    const above = sheet.above(first)
    this.#show(bare ? [0, -1] : [first, last])
    body.toggleAttribute('data-md-coloured', Boolean(this.look.highlight) && !bare)
    // On a zoomed page the two heights can round apart.
    pre.toggleAttribute('data-md-scrolls', textarea.scrollHeight > clientHeight + 1)
    // Layout rounds down to a 64th of a pixel. This keeps a floating-point error from losing one.
    const offset = above.height + 0.005
    // A CSS length is a 32-bit float, so far down the fraction needs a property of its own.
    const fraction = offset > 2 ** 17 ? offset % 1 : 0
    this.#write('padding-top', `${offset - fraction}px`)
    this.#write('margin-top', `${fraction}px`)
    this.#write('left', `${-scrollLeft}px`)
    this.#write('padding-bottom', `${clientHeight + (bare ? scrollTop : 0)}px`)
    if (this.look.lineNumbers) {
      this.#write('counter-reset', `md-line ${above.lines}`)
      const digits = String(Math.max(2, String(sheet.above(Infinity).lines + 1).length))
      // A wider gutter resizes the textarea, which must not happen inside its resize observer.
      if (body.style.getPropertyValue('--_digits') !== digits) {
        requestAnimationFrame(() => body.style.setProperty('--_digits', digits))
      }
    }
    if (pre.scrollTop !== scrollTop) pre.scrollTop = scrollTop
  }

  #write(name: string, value: string): void {
    if (this.#written.get(name) !== value)
      this.#sheet.element.style.setProperty(name, value, 'important')
    this.#written.set(name, value)
  }
}
