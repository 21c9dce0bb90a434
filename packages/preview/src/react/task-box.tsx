'use client'

import { type ChangeEvent, type ReactNode, useContext } from 'react'
import type { WidgetProps } from '../options'
import { BlockContext, PreviewContext } from './context'

export function TaskBox({ as: Input, attributes, state: index }: WidgetProps<number>): ReactNode {
  const { toggleTask: toggle } = useContext(PreviewContext)
  const block = useContext(BlockContext)
  return (
    <Input
      {...attributes}
      checked={Boolean(attributes.checked)}
      disabled={!toggle}
      onChange={(event: ChangeEvent<HTMLInputElement>) =>
        toggle?.(block, index, event.target.checked)
      }
    />
  )
}
