import type { Extension } from '@codemirror/state'
import { ViewPlugin, type EditorView, type PluginValue } from '@codemirror/view'
import { resizeImage } from '@mdinput/core'
import { decodeEntity, listen } from '@mdinput/dom'
import type { Field } from '@mdinput/field'
import { clamp } from '@mdinput/text'
import { drawingAround, look } from '../format/look'
import { settings } from '../format/settings'
import { label } from '../labels'

/** In pixels. */
const [NARROWEST, STEP, LARGE_STEP] = [16, 10, 50]

const STEPS: Record<string, number> = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1 }

/** The handle at the corner of the picture that has the caret. It outlives the drawing, which each new width replaces. */
class Handle implements PluginValue {
  #element = document.createElement('div')
  #image?: HTMLImageElement
  /** Keys may come faster than the picture is drawn anew. */
  #width = 0
  #drag?: { x: number; width: number }
  #stops: (() => void)[]

  constructor(
    private view: EditorView,
    private field: Field,
  ) {
    const element = Object.assign(this.#element, { className: 'md-live-handle', tabIndex: -1 })
    element.role = 'slider'
    this.#stops = [
      listen(element, {
        keydown: (event) => this.#key(event),
        // The text keeps the focus, and the caret its place.
        mousedown: (event) => event.preventDefault(),
        dblclick: () => this.#resize(undefined),
        pointerdown: ({ pointerId, clientX }) => {
          element.setPointerCapture(pointerId)
          this.#drag = { x: clientX, width: this.#width }
        },
        pointermove: ({ clientX }) => this.#follow(clientX),
        lostpointercapture: () => this.#drop(),
      }),
      listen(view.contentDOM, { load: () => this.update() }, true),
    ]
  }

  update(): void {
    const { state } = this.view
    if (state.field(look).picture && state.facet(settings).html && !state.readOnly)
      this.view.requestMeasure({
        key: this,
        read: () => this.#measure(),
        write: (box) => this.#place(box),
      })
    else this.#element.remove()
  }

  destroy(): void {
    for (const stop of this.#stops) stop()
    this.#element.remove()
  }

  get #sizes(): { from: number; to: number } {
    const line = this.#image?.closest('.md-live-cell, .cm-line')
    return { from: NARROWEST, to: Math.max(NARROWEST, line?.clientWidth ?? Infinity) }
  }

  get #isRtl(): boolean {
    return getComputedStyle(this.#image!).direction === 'rtl'
  }

  #measure(): { left: number; top: number; width: number; most: number } | undefined {
    const { view } = this
    const { from = -1 } = view.state.field(look).picture ?? {}
    const image = [
      ...view.contentDOM.querySelectorAll<HTMLImageElement>('.md-live-drawing img'),
    ].find((each) => (drawingAround(view, each)?.from ?? view.posAtDOM(each)) === from)
    if (!image?.offsetWidth) return undefined
    this.#image = image
    const { scrollDOM, scaleX, scaleY } = view
    const [own, origin] = [image.getBoundingClientRect(), scrollDOM.getBoundingClientRect()]
    return {
      left:
        ((this.#isRtl ? own.left : own.right) - origin.left) / scaleX +
        scrollDOM.scrollLeft -
        scrollDOM.clientLeft,
      top: (own.bottom - origin.top) / scaleY + scrollDOM.scrollTop,
      width: image.offsetWidth,
      most: this.#sizes.to,
    }
  }

  #place(box?: { left: number; top: number; width: number; most: number }): void {
    const element = this.#element
    if (!box || !this.view.state.field(look).picture) return
    if (!element.isConnected) this.view.scrollDOM.append(element)
    this.#width = box.width
    Object.assign(element.style, { left: `${box.left}px`, top: `${box.top}px` })
    element.ariaLabel = label(this.field.options.labels, 'imageWidth')
    Object.assign(element, {
      ariaValueNow: box.width,
      ariaValueMin: NARROWEST,
      ariaValueMax: box.most,
    })
  }

  #resize(width: number | undefined): void {
    const { from } = this.view.state.field(look).picture!
    // It is about this one picture, so any other caret goes.
    this.field.select(from)
    this.field.run(resizeImage(width, decodeEntity))
  }

  #key(event: KeyboardEvent): void {
    const { key, shiftKey } = event
    const sizes = this.#sizes
    const step = (STEPS[key] ?? 0) * (shiftKey ? LARGE_STEP : STEP)
    if (step) this.#resize((this.#width = clamp(this.#width + step, sizes)))
    else if (key === 'End') this.#resize(sizes.to)
    else if (key === 'Home') this.#resize(undefined)
    else if (key === 'Enter' || key === 'Escape') this.view.focus()
    else return
    event.preventDefault()
    event.stopPropagation()
  }

  #follow(x: number): void {
    if (!this.#drag || !this.#image) return
    const moved = ((x - this.#drag.x) / this.view.scaleX) * (this.#isRtl ? -1 : 1)
    this.#width = Math.round(clamp(this.#drag.width + moved, this.#sizes))
    Object.assign(this.#image.style, { width: `${this.#width}px`, height: 'auto' })
    this.update()
  }

  #drop(): void {
    const start = this.#drag?.width
    this.#drag = undefined
    Object.assign(this.#image?.style ?? {}, { width: '', height: '' })
    if (start !== undefined && start !== this.#width && this.view.state.field(look).picture)
      this.#resize(this.#width)
  }
}

export const resizingPictures = (field: Field): Extension =>
  ViewPlugin.define((view) => new Handle(view, field))
