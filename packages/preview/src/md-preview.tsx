'use client'

import { followPage } from '@mdinput/dom'
import {
  forwardRef,
  type ForwardRefExoticComponent,
  type HTMLAttributes,
  type RefAttributes,
  useCallback,
  useEffect,
  useId,
  useImperativeHandle,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  useSyncExternalStore,
} from 'react'
import { withDefaultLabels } from './labels'
import type { Heading } from './link/link'
import { type PreviewOptions, takeOptions } from './options'
import { explain } from './shared/problem'
import { Blocks } from './react/blocks'
import { ErrorBoundary } from './react/error-boundary'
import { PreviewContext, type Theme } from './react/context'
import { CodeFrame } from './react/copy-button'
import { FarCode } from './react/far-code'
import { followJump } from './react/follow-jump'
import { KeepSelection } from './react/keep-selection'
import { ServerMarkup } from './react/server-markup'
import { Session } from './react/session'
import { shownIn } from './react/source-blocks'
import { TaskBox } from './react/task-box'
import { ThemedSource } from './react/themed-source'
import { cleanSource, offsetIn } from './shared/source'

/** The preview's options, and these. `ref` and any other prop reach the root `<div>`. */
export type MdPreviewProps = PreviewOptions &
  Omit<HTMLAttributes<HTMLDivElement>, 'children' | 'onError' | 'dangerouslySetInnerHTML'> & {
    /** The Markdown. */
    value?: string | null
    /** The Markdown, when there is no `value`. */
    children?: string | null
    /** Default `page`, which takes the background and text colour around it. */
    theme?: Theme
    /** Enables the checkboxes. `offset` is that of the character between the task's brackets. */
    onTaskToggle?: (offset: number, checked: boolean) => void
    /** Called once new text is on the page; several times while a long one arrives. */
    onRender?: (shown: {
      /** The headings so far. */
      headings: Heading[]
      /** False while more of a long text is still to come. */
      complete: boolean
    }) => void
  }

const widgets = {
  copy: CodeFrame,
  farCode: FarCode,
  serverMarkup: ServerMarkup,
  task: TaskBox,
  themedSource: ThemedSource,
}

/** React leaves the content of such an element alone, for as long as it gets this very object. */
const SERVER_MARKUP = { dangerouslySetInnerHTML: { __html: '' }, suppressHydrationWarning: true }

const never = () => () => undefined
const useIsLive = () =>
  useSyncExternalStore(
    never,
    () => true,
    () => false,
  )

// React 18 warns of a layout effect on the server.
const useCommitEffect = typeof document === 'undefined' ? useEffect : useLayoutEffect

const Preview = forwardRef<HTMLDivElement, MdPreviewProps>(function Preview(props, ref) {
  const [own, others] = takeOptions(props)
  const {
    value,
    children,
    theme = 'page',
    className,
    onClick,
    onTaskToggle,
    onRender,
    onError,
    highlight,
    labels,
    ...rest
  } = others
  const options = { ...own, highlight, labels, dir: rest.dir === 'auto' ? 'auto' : undefined }
  const given = value ?? children
  const source = cleanSource(given)
  const live = useIsLive()
  const scope = useId().replace(/[^a-z\d]/gi, '')
  const [session] = useState(
    () => new Session(source, options, { scope, widgets, fromServer: !live }),
  )
  const shown = useSyncExternalStore(session.subscribe, session.read, session.read)
  useEffect(() => session.update(source, options))

  const root = useRef<HTMLDivElement>(null)
  useImperativeHandle(ref, () => root.current!, [])
  useCommitEffect(() => (theme === 'page' ? followPage(root.current) : undefined), [theme])
  const latest = useRef({ given, source, shown, onTaskToggle, onRender, onError })
  useCommitEffect(() => {
    latest.current = { given, source, shown, onTaskToggle, onRender, onError }
    shownIn.set(root.current!, shown)
  })

  const toggleTask = useCallback((block: number, index: number, checked: boolean) => {
    const { given, source, shown, onTaskToggle } = latest.current
    // While the preview is catching up, its offsets are those of another text.
    if (source !== shown.source) return
    const offset = shown.blocks[shown.views.findIndex(({ key }) => key === block)]?.tasks[index]
    if (offset !== undefined) onTaskToggle?.(offsetIn(given!, offset), checked)
  }, [])
  const report = useCallback((error: Error) => latest.current.onError?.(error), [])

  const toggle = onTaskToggle && toggleTask
  const context = useMemo(
    () => ({ labels: shown.labels, theme, live, inherited: shown.inherited, toggleTask: toggle }),
    [shown.labels, theme, live, shown.inherited, toggle],
  )

  // Keyed by content: a parent that sets state here, and has inline options, must not loop.
  const complete = shown.covered === shown.source.length && !shown.blocked
  useEffect(() => {
    latest.current.onRender?.({ headings: latest.current.shown.headings, complete })
  }, [shown.source, shown.covered, shown.headings.length, complete])
  const messages = shown.errors.map((error) => error.message).join('\n')
  useEffect(() => latest.current.shown.errors.forEach(report), [messages, report])

  return (
    <div
      aria-busy={complete ? undefined : true}
      {...rest}
      ref={root}
      className={className ? `md-theme md-preview ${className}` : 'md-theme md-preview'}
      data-md-theme={theme}
      onClick={(event) => {
        onClick?.(event)
        followJump(event)
      }}
      {...(shown.keepsMarkup && SERVER_MARKUP)}
    >
      {shown.keepsMarkup ? undefined : (
        <PreviewContext.Provider value={context}>
          <KeepSelection root={root} source={shown.source} />
          <Blocks shown={shown} wrapsCustom={Boolean(onRender)} onError={report} />
        </PreviewContext.Provider>
      )}
    </div>
  )
})

/** Renders Markdown as React elements, sanitised. An edit redoes only the blocks that it affects. */
export const MdPreview: ForwardRefExoticComponent<MdPreviewProps & RefAttributes<HTMLDivElement>> =
  forwardRef(function MdPreview(props, ref) {
    const { value, children, theme = 'page', labels, onError } = props
    const fallback = (error: Error) => (
      <div className="md-theme md-preview" data-md-theme={theme}>
        <div className="md-problem" role="note">
          {explain(withDefaultLabels(labels).blockError, error)}
        </div>
      </div>
    )
    return (
      <ErrorBoundary source={value ?? children} {...{ fallback, onError }}>
        <Preview {...props} ref={ref} />
      </ErrorBoundary>
    )
  })
