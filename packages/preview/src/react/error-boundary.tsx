'use client'

import { Component, type ReactNode } from 'react'
import { toError } from '../shared/problem'

type Props = {
  /** A new one gets another try. */
  source: unknown
  onError?: (error: Error) => void
  fallback: (error: Error) => ReactNode
  children: ReactNode
}

type State = { source: unknown; error?: Error }

/** Keeps a fault that no single block contains from unmounting what is around the preview. */
export class ErrorBoundary extends Component<Props, State> {
  override state: State = { source: this.props.source }

  static getDerivedStateFromProps({ source }: Props, state: State): State | null {
    return Object.is(source, state.source) ? null : { source, error: undefined }
  }

  static getDerivedStateFromError(thrown: unknown): Partial<State> {
    return { error: toError(thrown) }
  }

  override componentDidCatch(thrown: unknown): void {
    this.props.onError?.(toError(thrown))
  }

  override render(): ReactNode {
    const { error } = this.state
    return error ? this.props.fallback(error) : this.props.children
  }
}
