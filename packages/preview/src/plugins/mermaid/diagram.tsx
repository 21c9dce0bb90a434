'use client'

import { type ReactNode, useContext, useEffect, useRef, useState } from 'react'
import type { WidgetProps } from '../../options'
import { explain, toError } from '../../shared/problem'
import { PreviewContext } from '../../react/context'
import { useIsDark } from '../../react/use-is-dark'
import { draw, type Drawing } from './draw'

/** Drawing blocks the page, so a diagram that is being typed waits for a pause. */
const PAUSE_MS = 200

/** Shows the source until the first drawing, and then each drawing until the next. */
export function Diagram({
  attributes,
  state: { source, config },
  children,
}: WidgetProps<Omit<Drawing, 'dark'>>): ReactNode {
  const { labels } = useContext(PreviewContext)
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
