'use client'
import { Component, type ReactNode } from 'react'
import type { Host } from '../host/feature'

type Props = { host: Pick<Host, 'field'>; what: string; children: ReactNode }

/** An app's component that throws is reported and left out, and the field goes on. */
export class Contained extends Component<Props, { failed: boolean }> {
  override state = { failed: false }

  static getDerivedStateFromError(): { failed: boolean } {
    return { failed: true }
  }

  override componentDidCatch(error: unknown): void {
    this.props.host.field.contain(this.props.what, () => {
      throw error
    })
  }

  override render(): ReactNode {
    return this.state.failed ? null : this.props.children
  }
}
