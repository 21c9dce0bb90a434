'use client'

import {
  type ReactNode,
  useContext,
  useEffect,
  useRef,
  useState,
  useSyncExternalStore,
} from 'react'
import type { WidgetProps } from '../../options'
import { explain, toError } from '../../problem'
import { LabelsContext, ThemeContext } from '../../react/context'
import { draw, type Drawing } from './draw'

/** Drawing blocks the page, so a diagram that is being typed waits for a pause. */
const PAUSE_MS = 200

const darkQuery = () => globalThis.matchMedia?.('(prefers-color-scheme: dark)')

function onSchemeChange(listener: () => void): () => void {
  const query = darkQuery()
  query?.addEventListener('change', listener)
  return () => query?.removeEventListener('change', listener)
}

function useIsDark(): boolean {
  const theme = useContext(ThemeContext)
  const systemIsDark = useSyncExternalStore(
    onSchemeChange,
    () => darkQuery()?.matches ?? false,
    () => false,
  )
  return theme === 'system' ? systemIsDark : theme === 'dark'
}

/** Shows the source until the first drawing, and then each drawing until the next. */
export function Diagram({
  attributes,
  state: { source, config },
  children,
}: WidgetProps<Omit<Drawing, 'dark'>>): ReactNode {
  const labels = useContext(LabelsContext)
  const dark = useIsDark()
  const host = useRef<HTMLDivElement>(null)
  const tried = useRef(false)
  const [outcome, setOutcome] = useState<'drawn' | Error>()

  useEffect(() => {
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
