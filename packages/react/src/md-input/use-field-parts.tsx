'use client'
import type { Highlighter } from '@mdinput/highlight'
import { classes, defaultToolbar, frameLabel, Toolbar, type Theme } from '@mdinput/ui'
import {
  useId,
  useImperativeHandle,
  type CSSProperties,
  type ReactElement,
  type ReactNode,
  type Ref,
} from 'react'
import type { MdInputEditor, ToolbarItem } from '../hook/editor'
import type { UseMdInputOptions } from '../hook/options'
import type { TextareaHost } from '../hook/textarea-host'
import { useHost } from '../hook/use-md-input'
import { FieldBody } from './field-body'

export type MdInputProps = Omit<UseMdInputOptions, 'ref'> & {
  /** Its items, your own toolbar, or false for none. */
  toolbar?: boolean | readonly ToolbarItem[] | ReactElement | ((editor: MdInputEditor) => ReactNode)
  theme?: Theme
  /** False for no colours, or another highlighter for fenced code. */
  highlight?: boolean | Highlighter
  lineNumbers?: boolean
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
    className: string
    style?: CSSProperties
    dir?: string
    hidden?: boolean
    'data-md-theme': Theme
  }
  toolbar: ReactNode
  body: ReactNode
  footer: ReactNode
}

/** A longer text is shown without colours. */
const LONGEST_COLOURED_TEXT = 2 * 1024 * 1024

/** The parts of a field, for MdInput and MdEditor to lay out in their own ways. */
export function useFieldParts(
  props: MdInputProps,
  ref: Ref<HTMLTextAreaElement>,
  onError?: (error: Error) => void,
): FieldParts {
  const ownId = useId()
  const {
    toolbar = true,
    theme = 'system',
    highlight = true,
    lineNumbers = false,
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
  const { editor, host } = useHost({ ...options, id: options.id ?? ownId, ref }, { onError })
  useImperativeHandle(editorRef, () => editor)

  const { labels, maxLength: max } = options
  const count = editor.state.value.length
  const tooLarge = Boolean(highlight) && count > LONGEST_COLOURED_TEXT
  const items = toolbar === true ? defaultToolbar : Array.isArray(toolbar) ? toolbar : undefined
  return {
    editor,
    host,
    root: {
      className: classes('md-theme md-input', className),
      style,
      dir: options.dir === 'auto' ? undefined : options.dir,
      hidden: options.hidden,
      'data-md-theme': theme,
    },
    toolbar: items ? (
      <Toolbar editor={editor} items={items} />
    ) : typeof toolbar === 'function' ? (
      toolbar(editor)
    ) : (
      (toolbar as ReactNode)
    ),
    body: (
      <FieldBody
        {...{ host, editor, options, lineNumbers, minRows, textareaClassName, preClassName }}
        maxRows={Math.max(minRows, maxRows)}
        highlight={!tooLarge && highlight}
        marked={host.features.some((feature) => feature.usesMarks?.(options))}
      />
    ),
    footer: (
      <div className="md-footer">
        {editor.accessories}
        {tooLarge && <div className="md-message">{frameLabel(labels, 'tooLargeToColour')}</div>}
        {showCount && (
          <div
            className={classes('md-count', max !== undefined && count >= max && 'md-count-full')}
          >
            {max === undefined
              ? frameLabel(labels, 'count', { count })
              : frameLabel(labels, 'countOfMax', { count, max })}
          </div>
        )}
      </div>
    ),
  }
}
