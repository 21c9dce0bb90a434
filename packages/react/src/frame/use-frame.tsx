'use client'
import type { Highlighter } from '@mdinput/highlight'
import { classes, frameLabel, InFrame, insideOf, usePageScheme } from '@mdinput/ui'
import type { Theme, ToolbarProps } from '@mdinput/ui'
import { useId } from 'react'
import type { ComponentType, CSSProperties, ReactElement, ReactNode, Ref, RefObject } from 'react'
import type { MdInputEditor, ToolbarItem } from '../hook/editor'
import type { FieldHost, Frame } from '../hook/host'
import type { UseMdInputOptions } from '../hook/options'
import type { Preset } from '../hook/preset'
import { useHost } from '../hook/use-host'
import { FieldBody, type FieldBodyProps } from './field-body'

/** What a preset shows, beyond what its hook does. */
export type FrameSetup = Frame & {
  Toolbar: ComponentType<ToolbarProps>
  /** Those of its default toolbar. */
  items: readonly ToolbarItem[]
  /** Adds to the items, whether they are the default ones or the app's. */
  withMore?(items: readonly ToolbarItem[]): readonly ToolbarItem[]
  besideToolbar?: ReactNode
  syntax: FieldBodyProps['syntax']
}

/** These, and any textarea prop. `className` and `style` reach the root, and all others the textarea. */
export type MdInputProps = Omit<UseMdInputOptions, 'ref'> & {
  /** A list of items, a function or an element for a toolbar of your own, or `false` for none. */
  toolbar?: boolean | readonly ToolbarItem[] | ReactElement | ((editor: MdInputEditor) => ReactNode)
  /** Default `top`. */
  toolbarPosition?: 'top' | 'bottom'
  /** Your own content, such as a Send button, at the end of the frame's last row. */
  footer?: ReactNode | ((editor: MdInputEditor) => ReactNode)
  /** Default `page`, which follows the colours around the field. */
  theme?: Theme
  /** False for no colours, or another highlighter for fenced code. */
  highlight?: boolean | Highlighter
  /** Numbers the lines of the source, however they wrap. */
  lineNumbers?: boolean
  /** Marks the line that has the caret. */
  currentLine?: boolean
  /** The least height, in rows. Default 4. */
  minRows?: number
  /**
   * The field grows up to this many rows, and then scrolls. Default 20. A `height` in `style` overrides
   * both.
   */
  maxRows?: number
  /** Shows the number of characters, against `maxLength` if there is one. */
  showCount?: boolean
  /** A class for the textarea. The coloured layer copies its font and padding. */
  textareaClassName?: string
  /** A class for the coloured layer. */
  preClassName?: string
}

export type FieldParts = {
  editor: MdInputEditor
  host: FieldHost
  root: {
    ref: RefObject<HTMLDivElement | null>
    className: string
    style?: CSSProperties
    dir?: string
    hidden?: boolean
    'data-md-theme': Theme
    'data-md-invalid'?: ''
  }
  /** Nothing if it stands in the footer. */
  toolbar: ReactNode
  body: ReactElement<FieldBodyProps>
  /** `tools` begin its last row. */
  footer(tools?: ReactNode): ReactNode
}

/** A longer text is shown without colours. */
export const LONGEST_COLOURED_TEXT = 2 * 1024 * 1024

/** The parts of a field with a frame around it. */
export function useFrame(
  props: MdInputProps,
  ref: Ref<HTMLTextAreaElement>,
  root: RefObject<HTMLDivElement | null>,
  preset: Preset,
  look: FrameSetup,
): FieldParts {
  const ownId = useId()
  const {
    toolbar = true,
    toolbarPosition = 'top',
    footer,
    theme = 'page',
    highlight = true,
    lineNumbers = false,
    currentLine = false,
    rows,
    minRows = rows ?? Math.min(4, props.maxRows ?? 4),
    maxRows = 20,
    showCount,
    className,
    style,
    textareaClassName,
    preClassName,
    ...options
  } = props
  if (!(minRows >= 1 && maxRows >= 1)) {
    throw new RangeError(
      `mdinput: minRows and maxRows must be 1 or more, not ${minRows} and ${maxRows}.`,
    )
  }
  if (toolbarPosition !== 'top' && toolbarPosition !== 'bottom')
    throw new TypeError(
      `mdinput: toolbarPosition takes top or bottom, but not "${toolbarPosition}".`,
    )
  usePageScheme(root, theme)
  const { editor, host } = useHost({ ...options, id: options.id ?? ownId, ref }, preset, look)

  const { labels, maxLength: max = Infinity } = options
  const count = editor.state.value.length
  const tooLarge = Boolean(highlight) && count > LONGEST_COLOURED_TEXT
  const { Toolbar, syntax, withMore = (items) => items } = look
  const isDefault = toolbar === true
  const hasDefault = isDefault && (look.items[0] ?? insideOf(editor).setup.added[0])
  const items = hasDefault ? look.items : Array.isArray(toolbar) ? toolbar : undefined
  const given = typeof toolbar === 'function' ? toolbar(editor) : (toolbar as ReactNode)
  const shown = items ? <Toolbar {...{ editor, isDefault }} items={withMore(items)} /> : given
  const buttons = Boolean((shown !== true && shown) || look.besideToolbar) && (
    <InFrame.Provider value>
      {shown}
      {look.besideToolbar}
    </InFrame.Provider>
  )
  const below = toolbarPosition === 'bottom'
  const own = typeof footer === 'function' ? footer(editor) : footer
  return {
    editor,
    host,
    root: {
      ref: root,
      className: classes('md-theme md-input', className),
      style: style && {
        ...{ '--md-font-family': style.fontFamily, '--md-font-size': style.fontSize && '1em' },
        ...style,
      },
      dir: options.dir === 'auto' ? undefined : options.dir,
      hidden: options.hidden,
      'data-md-theme': theme,
      'data-md-invalid': String(options['aria-invalid'] ?? false) === 'false' ? undefined : '',
    },
    toolbar: !below && buttons,
    body: (
      <FieldBody
        {...{ host, editor, options, syntax, lineNumbers, currentLine, minRows }}
        {...{ textareaClassName, preClassName }}
        maxRows={Math.max(minRows, maxRows)}
        highlight={!tooLarge && highlight}
        marked={host.isMarked || host.features.some((each) => each.needsOverlay?.(options))}
      />
    ),
    footer: (tools) => (
      <>
        <div className="md-footer">
          {editor.accessories}
          {tooLarge && <div className="md-message">{frameLabel(labels, 'tooLargeToColour')}</div>}
        </div>
        {below && tools && buttons && <div className="md-bar">{buttons}</div>}
        {Boolean(tools || (below && buttons) || showCount || own) && (
          <div className={classes('md-bar', Boolean(tools) && 'md-editor-bar')}>
            {tools || (below && buttons)}
            {showCount && (
              <div className={classes('md-count', count >= max && 'md-count-full')}>
                {frameLabel(labels, max < Infinity ? 'countOfMax' : 'count', { count, max })}
              </div>
            )}
            {Boolean(own) && (
              <div className="md-own">
                <InFrame.Provider value>{own}</InFrame.Provider>
              </div>
            )}
          </div>
        )}
      </>
    ),
  }
}

export const laidOut = ({ root, toolbar, body, footer }: FieldParts): ReactElement => (
  <div {...root}>
    {toolbar}
    {body}
    {footer()}
  </div>
)
