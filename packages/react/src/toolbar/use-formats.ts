'use client'
import type { Format, TextState } from '@mdinput/core'
import { useRef, useState } from 'react'
import { afterFrame } from '../after-frame'
import type { MdInputEditor } from '../editor'
import { continuesWords } from '../field/text'
import { useCommitEffect } from '../field/use-textarea'

type Formats = { active: ReadonlySet<Format>; inCode: boolean }

const formatsOf = ({ active, cursor }: MdInputEditor): Formats => ({
  active,
  inCode: cursor.inCode,
})

const keyOf = ({ active, inCode }: Formats): string => [...active, inCode].join()

/** Whether one plain character was typed, or taken back, at the caret. */
const typedOn = (before: TextState, after: TextState): boolean => {
  const [short, long] = before.value.length < after.value.length ? [before, after] : [after, before]
  const at = short.selectionStart
  return (
    long.value.length === short.value.length + 1 &&
    long.selectionEnd === at + 1 &&
    continuesWords(long.value, at, long.value.charAt(at))
  )
}

/** The formats at the caret. After a plain key the last ones stand until that key has been painted. */
export const useFormats = (editor: MdInputEditor): Formats => {
  const { state } = editor
  const last = useRef<{ state: TextState; formats: Formats }>(undefined)
  const [, correct] = useState<object>()
  const kept = last.current && typedOn(last.current.state, state) && last.current.formats
  const formats = kept || formatsOf(editor)
  useCommitEffect(() => {
    last.current = { state, formats }
    if (!kept) return undefined
    return afterFrame(() => keyOf(formatsOf(editor)) === keyOf(kept) || correct({}))
  })
  return formats
}
