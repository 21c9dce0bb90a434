'use client'
import { Component } from 'react'
import type { Place } from './place'

type Props = { place: Place; layout: string }

/** Notes the place just before `layout` changes. Only a class can measure ahead of a commit. */
export class KeepPlace extends Component<Props> {
  override getSnapshotBeforeUpdate({ layout }: Props): null {
    if (layout !== this.props.layout) this.props.place.note()
    return null
  }

  // React insists on it beside the method above.
  override componentDidUpdate(): void {}

  override render(): null {
    return null
  }
}
