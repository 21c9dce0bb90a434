'use client'
import type { FeatureState, ViewProps } from '@mdinput/ui'
import { Fragment, type ReactElement, type Ref } from 'react'

type Props = ViewProps & {
  features: readonly FeatureState[]
  message: string
  spoken: Ref<HTMLDivElement>
}

/** What a field shows beside its textarea. */
export function Accessories({ features, message, spoken, ...props }: Props): ReactElement {
  return (
    <>
      {features.map((feature, index) => {
        const view = feature.view?.(props)
        return view && <Fragment key={index}>{view}</Fragment>
      })}
      {/* Always in the page, because a live region that arrives with its text is not read out. */}
      <div aria-live="polite">
        {/* A screen reader would stop at an empty one, and say "status bar". */}
        <div className="md-message" role="status" aria-hidden={!message || undefined}>
          {message}
        </div>
        <div className="md-spoken" ref={spoken} />
      </div>
    </>
  )
}
