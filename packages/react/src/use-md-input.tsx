'use client'
import { useId, useMemo, useState } from 'react'
import useUndo from 'use-undo'
import { Accessories } from './accessories'
import { factsOf, methodsOf, type MdInputEditor } from './editor'
import { Field, type Snapshot } from './field/field'
import { Keyboard } from './field/keyboard'
import { clean, stateOf } from './field/text'
import { useCommitEffect, useTextarea } from './field/use-textarea'
import { handlersOf } from './field/wiring'
import type { Step } from './history/steps'
import { INSIDE, type Inside } from './inside'
import { nativePropsOf, type UseMdInputOptions } from './options'
import { useUploadLifetime } from './upload/use-upload-lifetime'

/** Markdown editing for a textarea of your own. */
export function useMdInput(options: UseMdInputOptions = {}): MdInputEditor {
  const id = useId()
  const given = options.value ?? options.defaultValue
  const text = useMemo(() => clean(given), [given])
  const [rendered, render] = useState<Snapshot>()
  const [parts] = useState(() => {
    const field = new Field(stateOf(text, [0, 0]), options, render)
    const keyboard = new Keyboard(field)
    const latest = {} as { editor: MdInputEditor }
    const handlers = handlersOf(field, keyboard, () => latest.editor)
    return { field, keyboard, latest, handlers, methods: methodsOf(field), first: field.snapshot }
  })
  const { field, keyboard } = parts
  const snapshot = rendered ?? parts.first
  const [stored, actions] = useUndo<Step | null>(null, { useCheckpoints: true })
  const { sent } = field.timeline

  // A value that has turned null or undefined empties the field, as a cleared form expects.
  const [wasControlled, setWasControlled] = useState(options.value != null)
  if (options.value != null && !wasControlled) setWasControlled(true)
  const value = options.value != null ? text : wasControlled ? '' : undefined

  useCommitEffect(() => {
    field.options = { ...options, value }
    field.timeline.sync(stored, actions, sent)
    parts.latest.editor = editor
  })
  const ref = useTextarea(field, keyboard, id)
  useCommitEffect(() => {
    // If the field has moved on since this render, the parent's answer is still to come.
    if (snapshot === field.snapshot) field.parent.settle(value)
    return () => field.parent.stop()
  })

  useUploadLifetime(field, snapshot.uploads, Boolean(options.onUpload))

  const facts = useMemo(() => factsOf(snapshot.text), [snapshot.text])
  const inside: Inside = { field, keyboard, options, snapshot, latest: parts.latest }
  const editor: MdInputEditor = {
    ...parts.methods,
    textareaProps: {
      ...nativePropsOf(options),
      ...parts.handlers,
      ref,
      // The field writes the text itself: given `value`, React would rewrite all of it on each key.
      defaultValue: value === undefined ? text : parts.first.text.value,
      ...{ 'data-md-id': id },
    },
    get accessories() {
      return <Accessories editor={editor} />
    },
    uploads: snapshot.uploads,
    state: snapshot.text,
    canUndo: snapshot.canUndo,
    canRedo: snapshot.canRedo,
    get active() {
      return facts.active()
    },
    cursor: facts.cursor,
    ...{ [INSIDE]: inside },
  }
  return editor
}
