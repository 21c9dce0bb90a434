'use client'
import { type Heading, takeOptions } from '@mdinput/preview'
import { useFieldParts } from '@mdinput/react'
import { codeLanguage } from '@mdinput/text'
import { classes, useCommitEffect } from '@mdinput/ui'
import { forwardRef, useCallback, useId, useRef, useState, type CSSProperties } from 'react'
import { Deferred } from './deferred'
import { label } from './labels'
import { commandsOf, withCommands } from './plugin-commands'
import { PreviewContent } from './preview-content'
import { sendFromPreview, undoFromPreview } from './preview-keys'
import { jumpInPane, keepPage } from './preview-links'
import { checkProps, defaultTools, type MdEditorProps, type Tab } from './props'
import { KeepPlace } from './scroll/keep-place'
import { useScrollLink } from './scroll/use-scroll-link'
import { Tabs } from './tabs'
import { useIsWide } from './use-is-wide'
import { useTools } from './use-tools'

/** A Markdown field with its preview, in tabs or side by side. */
export const MdEditor = /* @__PURE__ */ forwardRef<HTMLTextAreaElement, MdEditorProps>(
  function MdEditor(props, ref) {
    checkProps(props)
    const [previewOptions, others] = takeOptions(props)
    const {
      mode = 'auto',
      tab: givenTab,
      defaultTab = 'write',
      onTabChange,
      tools = defaultTools(props),
      linkScroll = true,
      previewClassName,
      onError,
      ...fieldProps
    } = others
    const { labels, highlight, theme, lang, dir, minRows = 6, maxRows = 24 } = props
    const id = useId()
    const root = useRef<HTMLDivElement>(null)
    const previewPane = useRef<HTMLDivElement>(null)
    const wide = useIsWide(root)
    const [ownTab, setOwnTab] = useState(defaultTab)
    const [writing, setWriting] = useState(false)
    const [headings, setHeadings] = useState<Heading[]>([])

    const tab = givenTab ?? ownTab
    const split = mode === 'split' || (mode === 'auto' && wide === true)
    const shows = { write: split || tab === 'write', preview: split || tab === 'preview' }
    const selectTab = (next: Tab): void => {
      if (next === tab) return
      setOwnTab(next)
      onTabChange?.(next)
    }

    const language = codeLanguage(props)
    const commands = language ? [] : commandsOf(props.plugins)
    const parts = useFieldParts(
      {
        ...fieldProps,
        minRows: props.minRows ?? props.rows ?? Math.min(minRows, maxRows),
        maxRows,
        tabIndex: shows.write ? props.tabIndex : -1,
        onSend:
          props.onSend &&
          ((sent) => {
            props.onSend?.(sent)
            // That brings the Write tab back.
            if (!shows.write) focusText()
          }),
      },
      ref,
      root,
      { onError, reading: previewOptions, withMore: (items) => withCommands(items, commands) },
    )
    const { editor, host } = parts
    const { field, surface } = host
    const text = editor.state.value
    const { panel, fullScreen, ...bar } = useTools(parts, tools, props, wide)
    const link = useScrollLink(host, previewPane, { linked: linkScroll, ...shows })

    const listsHeadings = panel === 'outline'
    const onRender = useCallback(
      (source: string, shown: Heading[]) => {
        link.rendered(source, shown)
        if (listsHeadings) setHeadings(shown)
      },
      [link, listsHeadings],
    )
    useCommitEffect(() => void (listsHeadings && setHeadings(link.headings)), [link, listsHeadings])

    // Keys must not go on reaching a text that has gone out of sight.
    useCommitEffect(() => {
      if (shows.write || !surface.element?.matches(':focus')) return
      root.current?.querySelector<HTMLElement>('.md-tab[aria-selected="true"]')?.focus()
    })

    const focusText = (): void => surface.focus()

    const pane = (name: Tab) => ({
      id: `${id}${name}`,
      className: classes('md-pane', `md-pane-${name}`, !shows[name] && 'md-pane-away'),
      'aria-hidden': shows[name] ? undefined : true,
      ...(!split && { role: 'tabpanel', 'aria-labelledby': `${id}${name}-tab` }),
    })

    return (
      <div
        {...parts.root}
        className={classes(parts.root.className, 'md-editor')}
        style={{ '--_rows': maxRows, ...parts.root.style } as CSSProperties}
        data-md-mode={split ? 'split' : 'tab'}
        {...bar.attributes}
        onKeyDown={(event) => sendFromPreview(event, host)}
      >
        <div className="md-editor-head">
          {!split && <Tabs {...{ id, tab, labels }} select={selectTab} focusText={focusText} />}
          {parts.toolbar}
        </div>
        <KeepPlace place={link.place} layout={`${split} ${fullScreen} ${Boolean(panel)}`} />
        <div className="md-editor-main">
          <div className="md-panes">
            {/*
              Out of sight the textarea can still take the focus, and that brings its tab back. So
              validation, labels, form libraries and the toolbar need no case of their own.
            */}
            <div
              {...pane('write')}
              onFocus={() => {
                setWriting(true)
                selectTab('write')
              }}
              onBlur={() => setWriting(false)}
            >
              {parts.body}
            </div>
            <div
              {...pane('preview')}
              {...(split && { role: 'group', 'aria-label': label(labels, 'preview') })}
              ref={previewPane}
              // A translation would replace nodes that React still has to update.
              translate="no"
              tabIndex={shows.preview ? 0 : undefined}
              onKeyDown={(event) => undoFromPreview(event, editor)}
              onClickCapture={(event) => (keepPage(event), jumpInPane(event))}
            >
              <Deferred
                text={text}
                until={!shows.preview && !listsHeadings ? 'shown' : writing ? 'pause' : undefined}
              >
                <PreviewContent
                  {...previewOptions}
                  {...{ onError, labels, theme, lang, dir }}
                  {...{ field, text, language, onRender }}
                  className={previewClassName}
                  highlight={highlight === true ? undefined : highlight}
                  locked={Boolean(props.readOnly || props.disabled)}
                />
              </Deferred>
            </div>
          </div>
          {bar.sidePanel(headings, link)}
        </div>
        {bar.footer}
      </div>
    )
  },
)
