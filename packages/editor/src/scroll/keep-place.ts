'use client'
import { Component } from 'react'
import type { Place, ScrollLink } from './scroll-link'

type Props = { link: ScrollLink; layout: string }

/** Keeps the same line at the top when `layout` changes. Only a class can measure before a commit. */
export class KeepPlace extends Component<Props> {
  #frame = 0
  #place?: Place

  override getSnapshotBeforeUpdate({ layout }: Props): null {
    if (layout !== this.props.layout) this.#place ??= this.props.link.place()
    return null
  }

  override componentDidUpdate({ layout }: Props): void {
    const place = this.#place
    if (!place || layout === this.props.layout) return
    cancelAnimationFrame(this.#frame)
    // The overlay, which knows where the lines are, learns of its new width in the coming frame.
    this.#frame = requestAnimationFrame(() => {
      this.#frame = requestAnimationFrame(() => {
        this.#place = undefined
        this.props.link.restore(place)
      })
    })
  }

  override componentWillUnmount(): void {
    cancelAnimationFrame(this.#frame)
  }

  override render(): null {
    return null
  }
}
