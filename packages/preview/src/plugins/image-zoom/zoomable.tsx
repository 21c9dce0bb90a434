'use client'

import { followPage, onEscape } from '@mdinput/dom'
import {
  type KeyboardEvent,
  type ReactNode,
  type SyntheticEvent,
  useContext,
  useEffect,
  useRef,
  useState,
} from 'react'
import { createPortal } from 'react-dom'
import type { WidgetProps } from '../../options'
import { PreviewContext } from '../../react/context'
import { Glyph } from '../../react/glyph'

type Picture = { src: string; alt: string; container: Element | ShadowRoot }

/** A modal dialog brings the focus trap, Escape and the return of focus with it. */
function Lightbox({ src, alt, onClose }: Picture & { onClose: () => void }): ReactNode {
  const { labels } = useContext(PreviewContext)
  const dialog = useRef<HTMLDialogElement>(null)
  useEffect(() => {
    const element = dialog.current!
    if (!element.open) element.showModal()
    return onEscape(element, { depth: 'popup', anywhere: true, close: () => element.close() })
  }, [])
  const { theme } = useContext(PreviewContext)
  useEffect(() => (theme === 'page' ? followPage(dialog.current) : undefined), [theme])

  return (
    <dialog
      ref={dialog}
      className="md-theme md-lightbox"
      data-md-theme={theme}
      aria-label={alt || labels.zoomImage}
      onClose={(event) => {
        // React would pass it on to a dialog around the preview.
        event.stopPropagation()
        onClose()
      }}
      onClick={() => dialog.current!.close()}
      // Keys are for this dialog alone, not for an editor around the preview.
      onKeyDown={(event) => event.stopPropagation()}
    >
      <button type="button" aria-label={labels.closeZoom}>
        <Glyph path="M3.5 3.5l9 9m0-9-9 9" />
      </button>
      <img src={src} alt={alt} />
    </dialog>
  )
}

/** The image is its own button: one around it would break `<picture>`, `align` and `width="50%"`. */
export function Zoomable({ as: Image, attributes }: WidgetProps): ReactNode {
  const { labels, live } = useContext(PreviewContext)
  const [picture, setPicture] = useState<Picture>()
  const alt = String(attributes.alt ?? '')

  const open = ({ currentTarget: image }: SyntheticEvent<HTMLImageElement>) => {
    const root = image.getRootNode()
    // A modal dialog of the page's takes clicks and the focus from all that is outside it.
    const container =
      image.closest('[role$=dialog]') ??
      ('host' in root ? (root as ShadowRoot) : image.ownerDocument.body)
    setPicture({ src: image.currentSrc || String(attributes.src), alt, container })
  }
  const control = live && {
    role: 'button',
    tabIndex: 0,
    'aria-haspopup': 'dialog',
    'aria-label': alt ? `${labels.zoomImage}: ${alt}` : labels.zoomImage,
    'data-zoom': '',
    onClick: open,
    onKeyDown(event: KeyboardEvent<HTMLImageElement>) {
      if (event.key !== 'Enter' && event.key !== ' ') return
      event.preventDefault()
      open(event)
    },
  }

  return (
    <>
      <Image {...attributes} {...control} />
      {picture &&
        createPortal(
          <Lightbox {...picture} onClose={() => setPicture(undefined)} />,
          picture.container,
        )}
    </>
  )
}
