'use client'

import { parentOf, schemeIn, windowOf } from '@mdinput/dom'
import { type ReactNode, type RefObject, useContext, useEffect, useRef, useState } from 'react'
import type { WidgetProps } from '../../options'
import { explain, toError } from '../../shared/problem'
import { LabelsContext, ThemeContext } from '../../react/context'
import { draw, type Drawing } from './draw'
import { unasked } from '../../react/unasked'

/** Drawing blocks the page, so a diagram that is being typed waits for a pause. */
const PAUSE_MS = 200

/** Whether the preview around an element is dark. Unknown until it is in the page. */
function useIsDark(element: RefObject<Element | null>): boolean | undefined {
  const theme = useContext(ThemeContext)
  const [dark, setDark] = useState<boolean>()
  useEffect(() => {
    const own = element.current!
    const system = windowOf(own).matchMedia?.('(prefers-color-scheme: dark)')
    const follower = own.closest('[data-md-theme=page]:not(.md-input *), .md-input')
    const look = (): void => {
      const outer = follower?.getAttribute('data-md-theme')
      const set = theme === 'page' ? outer : theme
      const scheme = set === 'page' ? schemeIn(parentOf(follower!) ?? own) : set
      setDark(scheme === 'system' ? Boolean(system?.matches) : /dark/.test(scheme ?? ''))
    }
    const observer = new MutationObserver(() => unasked(look))
    if (follower)
      observer.observe(follower, { attributeFilter: ['data-md-scheme', 'data-md-theme'] })
    system?.addEventListener('change', look)
    look()
    return () => {
      observer.disconnect()
      system?.removeEventListener('change', look)
    }
  }, [element, theme])
  return dark
}

/** Shows the source until the first drawing, and then each drawing until the next. */
export function Diagram({
  attributes,
  state: { source, config },
  children,
}: WidgetProps<Omit<Drawing, 'dark'>>): ReactNode {
  const labels = useContext(LabelsContext)
  const host = useRef<HTMLDivElement>(null)
  const dark = useIsDark(host)
  const tried = useRef(false)
  const [outcome, setOutcome] = useState<'drawn' | Error>()

  useEffect(() => {
    if (dark === undefined) return undefined
    const controller = new AbortController()
    const { signal } = controller
    const start = async () => {
      tried.current = true
      try {
        const picture = await draw({ source, dark, config }, signal)
        if (signal.aborted) return
        // The shadow root keeps the diagram's ids and style sheet from the page, and the reverse.
        const shadow = host.current!.shadowRoot ?? host.current!.attachShadow({ mode: 'open' })
        shadow.replaceChildren(picture)
        setOutcome('drawn')
      } catch (thrown) {
        if (!signal.aborted) setOutcome(toError(thrown))
      }
    }
    const timer = setTimeout(start, tried.current ? PAUSE_MS : 0)
    return () => {
      clearTimeout(timer)
      controller.abort()
    }
  }, [source, dark, config])

  const { node: _node, ...own } = attributes
  return (
    <div {...own}>
      <div ref={host} role="figure" aria-label={labels.diagram} hidden={outcome !== 'drawn'} />
      {outcome instanceof Error && (
        <div className="md-problem" role="note">
          {explain(labels.diagramError, outcome)}
        </div>
      )}
      {!outcome && children}
    </div>
  )
}
