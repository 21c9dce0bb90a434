'use client'
import { afterFrame } from '@mdinput/dom'
import type { Editor } from '@mdinput/field'
import { continuesWords, type Format, type TextState } from '@mdinput/text'
import { useRef, useState } from 'react'
import { useCommitEffect } from '../react/use-commit-effect'
import { withAct } from '../react/with-act'

type Formats = { active: ReadonlySet<Format>; inCode: boolean }

const formatsOf = ({ active, cursor }: Editor): Formats => ({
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
export const useFormats = (editor: Editor): Formats => {
  const { state } = editor
  const last = useRef<{ state: TextState; formats: Formats }>(undefined)
  const [, correct] = useState<object>()
  const kept = last.current && typedOn(last.current.state, state) && last.current.formats
  const formats = kept || formatsOf(editor)
  useCommitEffect(() => {
    last.current = { state, formats }
    if (!kept) return undefined
    return afterFrame(() => keyOf(formatsOf(editor)) === keyOf(kept) || withAct(() => correct({})))
  })
  return formats
}
