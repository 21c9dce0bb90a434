'use client'
import { MdPreview, sameData, type MdPreviewProps } from '@mdinput/preview'
import { memo, type ReactNode } from 'react'
import { createPortal } from 'react-dom'
import type { Canvas } from './store'

type Props = { canvases: readonly Canvas[]; options: MdPreviewProps }

const Drawn = /* @__PURE__ */ memo(
  function Drawn(props: { canvas: Canvas } & Pick<Props, 'options'>) {
    const { source, element } = props.canvas
    return createPortal(
      <MdPreview {...props.options} headingAnchors={false} value={source} />,
      element,
    )
  },
  (a, b) => a.canvas === b.canvas && sameData(a.options, b.options),
)

/** Portals, so that the app's own components keep their context. */
export function View({ canvases, options }: Props): ReactNode {
  return canvases.map((canvas) => <Drawn key={canvas.key} {...{ canvas, options }} />)
}
