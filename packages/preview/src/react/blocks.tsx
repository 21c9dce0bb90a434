'use client'

import { type ComponentProps, memo, type ReactElement, type ReactNode, useState } from 'react'
import { Block } from './block'
import type { Snapshot } from './session'
import type { View } from './views'

type Props = {
  shown: Snapshot
  /** Whether a block that the app renders gets an element around it. */
  wrapsCustom: boolean
  onError: (error: Error) => void
}

type BlockElement = ReactElement<ComponentProps<typeof Block>>

const isCustom = ({ node, kit }: View): boolean =>
  node.type === 'element' && Boolean(node.data?.render ?? kit.components[node.tagName])

/** The top-level blocks. An unchanged one keeps its element, which React passes over at once. */
export const Blocks = /* @__PURE__ */ memo(function Blocks({
  shown,
  wrapsCustom,
  onError,
}: Props): ReactNode {
  const [rows] = useState(() => new WeakMap<View, BlockElement>())
  const errorLabel = shown.labels.blockError
  return shown.views.map((view, index) => {
    const { spaced } = shown.blocks[index]!
    const wrapped = wrapsCustom && isCustom(view)
    const old = rows.get(view)
    if (old?.props.spaced === spaced && old.props.wrapped === wrapped) return old
    const row = (
      <Block key={view.key} id={view.key} {...{ spaced, wrapped, errorLabel, onError }}>
        {view.output}
      </Block>
    )
    rows.set(view, row)
    return row
  })
})
