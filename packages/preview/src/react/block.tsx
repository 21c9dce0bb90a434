'use client'

import { Component, type ReactNode } from 'react'
import { explain, toError } from '../shared/problem'
import { BlockContext } from './context'

type Props = {
  id: number
  spaced: boolean
  /** Gives the block exactly one element, whatever the app's component renders. */
  wrapped: boolean
  errorLabel: string
  onError: (error: Error) => void
  children: ReactNode
}

type State = { shown: ReactNode; error?: Error }

/** A top-level block. It is skipped while its content is the same, and contains its own errors. */
export class Block extends Component<Props, State> {
  override state: State = { shown: this.props.children }

  static getDerivedStateFromProps({ children }: Props, { shown }: State): State | null {
    return children === shown ? null : { shown: children, error: undefined }
  }

  static getDerivedStateFromError(thrown: unknown): Partial<State> {
    return { error: toError(thrown) }
  }

  override componentDidCatch(thrown: unknown): void {
    this.props.onError(toError(thrown))
  }

  override shouldComponentUpdate(next: Props, { error }: State): boolean {
    const { children, spaced, wrapped } = this.props
    return (
      next.children !== children ||
      next.spaced !== spaced ||
      next.wrapped !== wrapped ||
      error !== this.state.error
    )
  }

  override render(): ReactNode {
    const { id, spaced, wrapped, errorLabel, children } = this.props
    const { error } = this.state
    const content = error ? (
      <div className="md-problem" role="note">
        {explain(errorLabel, error)}
      </div>
    ) : (
      children
    )
    return (
      <BlockContext.Provider value={id}>
        {spaced && '\n'}
        {wrapped ? <div className="md-block">{content}</div> : content}
      </BlockContext.Provider>
    )
  }
}
