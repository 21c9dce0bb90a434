import type { Change, Styler } from '@mdinput/core'
import type { Box, Transaction } from '@mdinput/field'
import type { TextareaHost } from '@mdinput/react'
import type { TextareaSurface } from '@mdinput/textarea'
import type { PageSurface } from '@mdinput/ui'
import type { ViewSurface } from './view-surface'

/** The one surface that MdLive's field has: the view while there is one, and else the textarea. */
export class LiveSurface implements PageSurface {
  view?: ViewSurface
  #textarea: TextareaSurface

  constructor(host: TextareaHost) {
    this.#textarea = host.textarea
  }

  get #shown(): ViewSurface | TextareaSurface {
    return this.view ?? this.#textarea
  }

  get element(): HTMLElement | null {
    return this.#shown.element
  }
  get composing(): boolean {
    return this.#shown.composing
  }
  get locatesSlowly(): boolean {
    return !this.view && this.#textarea.locatesSlowly
  }

  // The textarea is the control, and scripts may write to it in either view.

  get entered(): boolean {
    return this.#textarea.entered
  }
  get locked(): boolean {
    return this.#textarea.locked
  }
  get maxLength(): number | undefined {
    return this.#textarea.maxLength
  }
  sync(): void {
    this.#textarea.sync()
  }

  spread(styler: Styler): Styler {
    return this.view?.spread(styler) ?? styler
  }
  show(transaction: Transaction): void {
    this.#shown.show(transaction)
  }
  showMarks(): void {
    this.#shown.showMarks()
  }
  focus(): void {
    this.#shown.focus()
  }
  reveal(): void {
    this.#shown.reveal()
  }
  boxAt(position: number): Box {
    return this.#shown.boxAt(position)
  }
  finishComposition(): void {
    this.#shown.finishComposition()
  }
  keepsComposition(change: Change): boolean {
    return this.view?.keepsComposition(change) ?? false
  }
  afterComposition(): Promise<void> {
    return this.#shown.afterComposition()
  }
}
