'use client'
import type { TextState } from '@mdinput/text'
import { useEscape, type Host } from '@mdinput/ui'
import { useState, type ReactNode } from 'react'
import type { MdLiveLabels } from '../labels'
import type { LinkOptions } from '../links/follow'
import { LinkPopup } from '../links/link-popup'
import type { ViewSurface } from '../surface/view-surface'
import { TableControls } from '../table/controls'

type Props = { host: Host; view: ViewSurface; options: LinkOptions; labels?: MdLiveLabels }

/** The pop-ups of the link and the table at the caret. */
export function Popups({ host, view, options, labels }: Props): ReactNode {
  const { field, keyboard } = host
  /** The state in which Escape closed the link's. */
  const [dismissed, setDismissed] = useState<TextState>()
  const link = dismissed !== field.state && view.link
  const table = !field.locked && view.table
  useEscape((link || table) && view.frame, 'note', () => {
    const inText = view.element.matches(':focus')
    if (inText && !link) return false
    if (inText) keyboard.escape()
    else view.focus()
    setDismissed(field.state)
  })
  return (
    <>
      {link && <LinkPopup key={link.close.text} {...{ host, link, options, labels }} />}
      {table && <TableControls {...{ host, view, table, labels }} />}
    </>
  )
}
