'use client'
import { MdPreview, sameData, type MdPreviewProps } from '@mdinput/preview'
import { useCommitEffect } from '@mdinput/ui'
import { memo, type ReactNode } from 'react'
import { createPortal } from 'react-dom'
import type { Canvas, DrawingStore } from './store'

type Props = { canvases: readonly Canvas[]; store: DrawingStore; options: MdPreviewProps }

const Drawn = /* @__PURE__ */ memo(
  function Drawn(props: { canvas: Canvas } & Omit<Props, 'canvases'>) {
    const { source, element } = props.canvas
    useCommitEffect(() => props.store.settle(element))
    return createPortal(
      <MdPreview {...props.options} headingAnchors={false} value={source} />,
      element,
    )
  },
  (a, b) => a.canvas === b.canvas && sameData(a.options, b.options),
)

/** Portals, so that the app's own components keep their context. */
export function View({ canvases, store, options }: Props): ReactNode {
  return canvases.map((canvas) => <Drawn key={canvas.key} {...{ canvas, store, options }} />)
}
