'use client'
import { Component, type ReactElement, type ReactNode } from 'react'
import type { Completion, CompletionProvider } from './types'

type Props = { item: Completion; provider?: CompletionProvider }

const plain = ({ icon, label, detail }: Completion): ReactElement => (
  <>
    {icon && (
      <span className="md-suggestion-icon" aria-hidden="true">
        {icon}
      </span>
    )}
    <span className="md-suggestion-label">{label}</span>{' '}
    {detail && <span className="md-suggestion-detail">{detail}</span>}
  </>
)

const Custom = ({ item, provider }: Props): ReactNode => provider?.render?.(item) ?? plain(item)

/** A row as its provider draws it. If that throws, the label stands in and the field lives on. */
export class RowContent extends Component<Props, { failed: boolean }> {
  override state = { failed: false }

  static getDerivedStateFromError(): { failed: boolean } {
    return { failed: true }
  }

  override render(): ReactNode {
    return this.state.failed ? this.props.item.label : <Custom {...this.props} />
  }
}
