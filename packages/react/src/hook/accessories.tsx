'use client'
import type { FeatureState, ViewProps } from '@mdinput/ui'
import { Fragment, type ReactElement } from 'react'

type Props = ViewProps & { features: readonly FeatureState[]; message: string }

/** What a field shows beside its textarea. */
export function Accessories({ features, message, ...props }: Props): ReactElement {
  return (
    <>
      {features.map((feature, index) => {
        const view = feature.view?.(props)
        return view && <Fragment key={index}>{view}</Fragment>
      })}
      {/* Always in the page, because a live region that arrives with its text is not read out. */}
      <div className="md-message" role="status">
        {message}
      </div>
    </>
  )
}
