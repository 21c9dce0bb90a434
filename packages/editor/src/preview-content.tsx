'use client'
import { backticksFor } from '@mdinput/core'
import { MdPreview, type Heading, type MdPreviewProps } from '@mdinput/preview'
import type { Field } from '@mdinput/field'
import { memo, useCallback, type ReactElement } from 'react'
import { label, type MdEditorLabels } from './labels'

type Props = Omit<MdPreviewProps, 'onRender' | 'labels'> & {
  field: Field
  text: string
  /** Makes the text one block of code. */
  language?: string
  locked: boolean
  labels?: MdEditorLabels
  onRender: (source: string, headings: Heading[]) => void
}

const fenced = (code: string, language: string): string => {
  const ticks = backticksFor(code, 3)
  return `${ticks}${language}\n${code}\n${ticks}`
}

/** The preview of a field's text. Its checkboxes write back. */
export const PreviewContent = /* @__PURE__ */ memo(function PreviewContent({
  field,
  text,
  language,
  locked,
  onRender,
  ...options
}: Props): ReactElement {
  const tick = useCallback(
    (offset: number, checked: boolean) => {
      // An offset into an older text could land in the middle of a word.
      if (/^\[[\sx]\]$/i.test(field.state.value.slice(offset - 1, offset + 2)))
        field.replace(offset, offset + 1, checked ? 'x' : ' ')
    },
    [field],
  )
  return (
    <>
      <MdPreview
        {...options}
        value={language && text ? fenced(text, language) : text}
        onTaskToggle={locked ? undefined : tick}
        onRender={({ headings }) => onRender(text, headings)}
      />
      {!/\S/.test(text) && (
        <p className="md-editor-note">{label(options.labels, 'nothingToPreview')}</p>
      )}
    </>
  )
})
