import { lazy, onEscape } from '@mdinput/dom'
import { frameLabel, frameLabels, Loaded, type Feature } from '@mdinput/ui'
import type { KeyboardEvent } from 'react'

export type FindMembers = {
  /** Opens the find bar. */
  find: () => void
}

const bar = /* @__PURE__ */ lazy(() => import('./find-bar'))

export const find: Feature<unknown, FindMembers> = {
  commands: [{ id: 'find', label: frameLabels.find, run: (editor) => editor.find() }],
  start(host) {
    /** How often the bar has been asked for: each time, it takes the focus again. */
    let requests = 0
    let open = false
    const show = (shown: boolean): void => {
      open = shown
      if (shown) requests++
      host.render()
    }
    const whileAway = (event: KeyboardEvent): void => {
      if (host.keyboard.boundTo(event)?.id !== 'find') return
      event.preventDefault()
      show(true)
    }
    let stopWaiting: (() => void) | undefined
    const close = (): void => {
      host.surface.focus()
      show(false)
    }
    /** Until the bar is here, something else has to hold the focus, or a query would go into the text. */
    const takeFocus = (element: HTMLElement | null): void => {
      stopWaiting?.()
      stopWaiting = element ? onEscape(element, { depth: 'panel', close }) : undefined
      element?.focus({ preventScroll: true })
    }
    return {
      members: { find: () => show(true) },
      needsOverlay: () => open,
      // With a shortcut the bar loads ahead of time, so that it has the first letters of a query.
      view: (props) =>
        (requests > 0 || Object.values(props.options.keymap ?? {}).includes('find')) && (
          <Loaded part={bar} props={{ ...props, open, requests, show }} attempt={requests}>
            {open && (
              <span
                key={requests}
                ref={takeFocus}
                className="md-spoken"
                tabIndex={-1}
                onKeyDown={whileAway}
              >
                {frameLabel(props.options.labels, 'find')}
              </span>
            )}
          </Loaded>
        ),
    }
  },
}
