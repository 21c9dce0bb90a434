'use client'
import { codeLanguage } from '@mdinput/core'
import type { Highlighter } from '@mdinput/highlight'
import {
  classes,
  defaultToolbar,
  frameLabel,
  Toolbar,
  usePageScheme,
  type Theme,
} from '@mdinput/ui'
import {
  useId,
  useImperativeHandle,
  type CSSProperties,
  type ReactElement,
  type ReactNode,
  type Ref,
  type RefObject,
} from 'react'
import type { MdInputEditor, ToolbarItem } from '../hook/editor'
import type { UseMdInputOptions } from '../hook/options'
import type { Frame, TextareaHost } from '../hook/textarea-host'
import { useHost } from '../hook/use-md-input'
import { FieldBody, type FieldBodyProps } from './field-body'

export type MdInputProps = Omit<UseMdInputOptions, 'ref'> & {
  /** Its items, your own toolbar, or false for none. */
  toolbar?: boolean | readonly ToolbarItem[] | ReactElement | ((editor: MdInputEditor) => ReactNode)
  toolbarPosition?: 'top' | 'bottom'
  /** Your own content, such as a Send button, at the end of the frame's last row. */
  footer?: ReactNode | ((editor: MdInputEditor) => ReactNode)
  theme?: Theme
  /** False for no colours, or another highlighter for fenced code. */
  highlight?: boolean | Highlighter
  lineNumbers?: boolean
  /** Marks the line that has the caret. */
  currentLine?: boolean
  minRows?: number
  maxRows?: number
  /** Shows the number of characters, against `maxLength` if there is one. */
  showCount?: boolean
  textareaClassName?: string
  preClassName?: string
  editorRef?: Ref<MdInputEditor>
}

export type FieldParts = {
  editor: MdInputEditor
  host: TextareaHost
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

/** The parts of a field, for MdInput, MdEditor and MdLive to lay out in their own ways. */
export function useFieldParts(
  props: MdInputProps,
  ref: Ref<HTMLTextAreaElement>,
  root: RefObject<HTMLDivElement | null>,
  frame: Frame = {},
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
    editorRef,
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
  const { editor, host } = useHost({ ...options, id: options.id ?? ownId, ref }, frame)
  useImperativeHandle(editorRef, () => editor)

  const { labels, maxLength: max = Infinity } = options
  const count = editor.state.value.length
  const tooLarge = Boolean(highlight) && count > LONGEST_COLOURED_TEXT
  const language = codeLanguage(options)
  const items =
    toolbar === true && !language ? defaultToolbar : Array.isArray(toolbar) ? toolbar : undefined
  const given = typeof toolbar === 'function' ? toolbar(editor) : (toolbar as ReactNode)
  const buttons = items ? <Toolbar editor={editor} items={items} /> : given !== true && given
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
        {...{ host, editor, options, language, lineNumbers, currentLine, minRows }}
        {...{ textareaClassName, preClassName }}
        maxRows={Math.max(minRows, maxRows)}
        highlight={!tooLarge && highlight}
        marked={host.features.some((feature) => feature.usesMarks?.(options))}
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
            {Boolean(own) && <div className="md-own">{own}</div>}
          </div>
        )}
      </>
    ),
  }
}
