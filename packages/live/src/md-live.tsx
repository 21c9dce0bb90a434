'use client'
import type { Extension } from '@codemirror/state'
import { currentDialect } from '@mdinput/core'
import { commandsOf, defaultTools, useIsWide, useTools, withCommands } from '@mdinput/editor'
import { ErrorBoundary, takeOptions, withDefaultLabels } from '@mdinput/preview'
import { useFieldParts } from '@mdinput/react'
import { codeLanguage } from '@mdinput/text'
import { classes, InFrame } from '@mdinput/ui'
import { cloneElement, forwardRef, useRef } from 'react'
import type { CSSProperties } from 'react'
import { Drawings } from './drawings/drawings'
import { label } from './labels'
import { Popups } from './popups/popups'
import { checkProps, type MdLiveProps } from './props'
import { formattedMode } from './revise/mode'
import { useAppExtensions } from './surface/use-app-extensions'
import { useShown, useView } from './surface/use-view'
import { useChosenView } from './tools/use-chosen-view'
import { useNestingButtons } from './tools/use-nesting-buttons'
import { useOutline } from './tools/use-outline'
import { ViewToggle } from './tools/view-toggle'

/** The browser's own search would miss all that is off screen. */
const withFind = (keymap: MdLiveProps['keymap']): MdLiveProps['keymap'] => ({
  ...keymap,
  ...(keymap?.['Mod+F'] === undefined && { 'Mod+F': 'find' }),
})

/** A Markdown field that shows its text formatted. The source is still the only document. */
export const MdLive = /* @__PURE__ */ forwardRef<HTMLTextAreaElement, MdLiveProps>(
  function MdLive(props, ref) {
    checkProps(props)
    const [previewOptions, others] = takeOptions(props)
    const {
      view: _view,
      defaultView: _defaultView,
      onViewChange: _onViewChange,
      tools = defaultTools(props),
      onError,
      onLinkClick,
      codemirror,
      ...fieldProps
    } = others
    const { labels, highlight = true, theme, lang, dir, maxRows = 24 } = props
    const minRows = props.minRows ?? props.rows ?? Math.min(6, maxRows)
    const root = useRef<HTMLDivElement>(null)
    const frame = useRef<HTMLDivElement>(null)
    const { view, failed, toggle, fail } = useChosenView(props)
    // Code has no formatted look.
    const isCode = Boolean(codeLanguage(props))
    const wanted = isCode ? 'source' : view
    const [shown, show] = useShown(wanted)
    const live = shown === 'live'
    const nesting = useNestingButtons(!isCode && (props.toolbar ?? true) === true, labels)

    const commands = isCode ? [] : commandsOf(props.plugins)
    const toggler = !isCode && props.toolbar !== false && (
      <ViewToggle
        name={label(labels, 'showSource')}
        pressed={wanted === 'source'}
        disabled={props.disabled}
        toggle={toggle}
      />
    )
    const parts = useFieldParts(
      {
        ...fieldProps,
        ...{ minRows, maxRows },
        ...(live && { tabIndex: -1, highlight: false, lineNumbers: false, currentLine: false }),
        ...(live && { keymap: withFind(props.keymap) }),
      },
      ref,
      root,
      {
        onError,
        reading: previewOptions,
        mode: live ? formattedMode : undefined,
        withMore: (items) => withCommands(nesting(items), commands),
        besideToolbar: toggler,
      },
    )
    const { editor, host } = parts
    const options = {
      ...previewOptions,
      ...{ onError, labels, theme, lang, dir },
      highlight: highlight === true ? undefined : highlight,
    }
    const linkOptions = { ...options, onLinkClick }
    const { relay, drawings, ...made } = useView(host, {
      ...{ wanted, shown, show, frame },
      onFault: fail,
      preview: linkOptions,
      autoFocus: props.autoFocus,
      tabIndex: props.tabIndex,
      options: {
        highlight,
        codemirror: useAppExtensions([codemirror ?? [], host.extensions.codemirror as Extension]),
        plugins: props.plugins?.map((plugin) => plugin?.name) ?? [],
        dialect: host.field.memory.withParseCache(currentDialect),
        html: (props.html ?? 'render') === 'render',
        autoDirection: dir === 'auto',
        labels: withDefaultLabels(labels),
        placeholder: props.placeholder,
        lineNumbers: props.lineNumbers,
        currentLine: props.currentLine,
        nonce: props.nonce,
      },
    })
    const bar = useTools(parts, tools, props, useIsWide(root))
    const [headings, outline] = useOutline(host, bar.panel === 'outline')
    const surface = live ? made.view : undefined
    const notice = failed ? 'formattingFailed' : surface?.plain && 'tooLargeToFormat'

    return (
      <div
        {...parts.root}
        {...bar.attributes}
        className={classes(parts.root.className, 'md-editor md-live')}
        data-md-view={shown}
      >
        <div className="md-editor-head">{parts.toolbar}</div>
        <div className="md-editor-main">
          <div className="md-panes">
            <div className="md-pane md-pane-write" aria-hidden={live || undefined}>
              {live ? cloneElement(parts.body, { marked: false }) : parts.body}
            </div>
            {live && (
              <div
                ref={frame}
                className="md-pane md-live-pane"
                style={
                  { '--_least': minRows, '--_most': Math.max(minRows, maxRows) } as CSSProperties
                }
              >
                <div className="md-live-view" {...relay.propsFor(editor.textareaProps)} />
                {surface && (
                  <ErrorBoundary
                    source={surface}
                    onError={(error) => surface.fail(error)}
                    fallback={() => null}
                  >
                    <InFrame.Provider value>
                      <Popups {...{ host, labels }} options={linkOptions} view={surface} />
                    </InFrame.Provider>
                  </ErrorBoundary>
                )}
              </div>
            )}
          </div>
          {bar.sidePanel(headings, outline)}
        </div>
        {notice && (
          <div className="md-footer" role={failed ? 'alert' : 'status'}>
            <div className="md-message">{label(labels, notice)}</div>
          </div>
        )}
        {bar.footer}
        {live && <Drawings {...{ host, options }} store={drawings} />}
      </div>
    )
  },
)
