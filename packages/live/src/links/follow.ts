import type { Extension } from '@codemirror/state'
import { ViewPlugin, type EditorView } from '@codemirror/view'
import { linkAt } from '@mdinput/core'
import { decodeEntity, isApple, listen } from '@mdinput/dom'
import type { PreviewOptions } from '@mdinput/preview'
import { reading } from '../format/settings'
import { hrefOf } from './address'

/** Follows a link in the app's own way. Returning `false` lets it open in a new tab after all. */
export type LinkClickHandler = (href: string, event: MouseEvent) => unknown

export type LinkOptions = PreviewOptions & { onLinkClick?: LinkClickHandler }

/** A link never opens in this tab, as that would leave the draft. */
export const follow = (href: string, event: MouseEvent, { onLinkClick }: LinkOptions): void => {
  event.preventDefault()
  if (!onLinkClick || onLinkClick(href, event) === false)
    open(href, '_blank', 'noopener,noreferrer')
}

/** Where a link in the text, or in a drawing, leads. */
const hrefAt = (view: EditorView, link: Element, options: PreviewOptions): string | undefined => {
  if (link.closest('.md-live-drawing')) return link.getAttribute('href') ?? undefined
  const at = view.posAtDOM(link)
  const found = reading(view.state, (value) =>
    linkAt({ value, selectionStart: at, selectionEnd: at }, decodeEntity),
  )
  return found ? hrefOf(found.url, options) : undefined
}

/** A click with Mod opens a link, and so does any click where the text cannot be edited. */
export const followingLinks = (options: () => LinkOptions): Extension =>
  ViewPlugin.define((view) => {
    const linkIn = ({ target }: MouseEvent): Element | null => (target as Element).closest?.('a')
    const opens = (event: MouseEvent): boolean =>
      !event.button &&
      !event.shiftKey &&
      // A key has no `detail`.
      (view.state.readOnly || (isApple() ? event.metaKey : event.ctrlKey) || !event.detail)
    const destroy = listen(
      view.contentDOM,
      {
        mousedown(event) {
          if (!linkIn(event) || !opens(event)) return
          // The caret stays where it is, so the link does not show its source.
          event.preventDefault()
          event.stopPropagation()
        },
        click(event) {
          const link = linkIn(event)
          if (!link) return
          event.preventDefault()
          const href = opens(event) && hrefAt(view, link, options())
          if (href) follow(href, event, options())
        },
      },
      true,
    )
    return { destroy }
  })
