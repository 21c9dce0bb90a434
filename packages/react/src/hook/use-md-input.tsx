'use client'
import {
  codeLanguage,
  createDialect,
  defaultDialect,
  keyOfDialect,
  type Dialect,
  type DialectOptions,
} from '@mdinput/core'
import { factsOf, methodsOf, stateOf } from '@mdinput/field'
import { INSIDE, type Inside } from '@mdinput/ui'
import { useId, useMemo, useState } from 'react'
import useUndo from 'use-undo'
import type { Step } from '../history/steps'
import { clean } from '../parent/clean'
import { Accessories } from './accessories'
import type { MdInputEditor } from './editor'
import type { FeatureMembers } from './features'
import { handlersOf } from './handlers'
import { nativePropsOf, type UseMdInputOptions } from './options'
import { checkSendKey } from './sender'
import { TextareaHost, type Frame, type Snapshot } from './textarea-host'
import { useLifetime } from './use-lifetime'
import { useTextarea } from './use-textarea'

/** A phone's keyboard would rewrite code as it does prose. */
const FOR_CODE = { spellCheck: false, autoCapitalize: 'off', autoCorrect: 'off', dir: 'ltr' }

/** The same object for as long as the plugins read the same, even if they are written inline. */
function useDialect(reading: DialectOptions | undefined): Dialect {
  const dialect = reading ? createDialect(reading) : defaultDialect
  const key = reading && keyOfDialect(dialect)
  // eslint-disable-next-line react-hooks/exhaustive-deps -- the key stands for the dialect
  return useMemo(() => dialect, [key])
}

/** The hook, with the host that MdInput builds its frame around. */
export function useHost(
  options: UseMdInputOptions,
  frame?: Frame,
): { editor: MdInputEditor; host: TextareaHost } {
  checkSendKey(options)
  const { shared } = options
  if (shared && options.value != null)
    throw new TypeError('mdinput: give `value` or `shared`, not both. A shared text is the value.')
  const id = useId()
  const given = options.value ?? options.defaultValue
  const text = useMemo(() => clean(given), [given])
  const [rendered, render] = useState<Snapshot>()
  const [{ host, first, handlers, methods }] = useState(() => {
    const host = new TextareaHost(stateOf(shared?.read() ?? text, [0, 0]), options, frame, render)
    const methods = {
      ...methodsOf(host.field, host.surface),
      focus: () => host.textarea.element?.focus(),
      send: () => host.sender.send(),
      resetHistory: () => host.resetHistory(),
    }
    return { host, first: host.snapshot, handlers: handlersOf(host), methods }
  })
  const { field, textarea, timeline, parent, features } = host
  const dialect = useDialect(frame?.reading ?? (options.plugins && { plugins: options.plugins }))
  // Already now, since the toolbar reads the text as it renders.
  field.readAs(dialect)
  const snapshot = rendered ?? first
  const { state, canUndo, canRedo, message } = snapshot
  const [stored, actions] = useUndo<Step | null>(null, { useCheckpoints: true })
  const { sent } = timeline

  // A value that has turned null or undefined empties the field, as a cleared form expects.
  const [wasControlled, setWasControlled] = useState(options.value != null)
  if (options.value != null && !wasControlled) setWasControlled(true)
  const value = options.value != null ? text : wasControlled && !shared ? '' : undefined

  const link = useTextarea(host, id)
  useLifetime({
    take() {
      host.options = { ...options, value }
      host.editor = editor
      host.frame = frame
      field.readAs(dialect)
      timeline.sync(stored, actions, sent)
    },
    committed() {
      link.committed()
      // If the field has moved on since this render, the parent's answer is still to come.
      if (snapshot === host.snapshot) parent.settle(value)
      for (const feature of features) feature.rendered?.()
    },
    isGone: () => textarea.element?.isConnected === false,
    destroy() {
      link.release()
      parent.stop()
      for (const feature of features) feature.destroy?.()
    },
  })

  const language = codeLanguage(options)
  // eslint-disable-next-line react-hooks/exhaustive-deps -- another dialect gives other facts
  const facts = useMemo(() => factsOf(field, state, language), [field, state, language, dialect])
  const editor: MdInputEditor = {
    ...(Object.assign({}, ...features.map(({ members }) => members)) as FeatureMembers),
    ...methods,
    textareaProps: {
      // Or Back would restore an old text, and send it to everyone.
      ...(shared && { autoComplete: 'off' }),
      ...(language && FOR_CODE),
      ...(nativePropsOf(options) as MdInputEditor['textareaProps']),
      ...handlers,
      ref: link.ref,
      // The field writes the text itself: given `value`, React would rewrite all of it on each key.
      defaultValue: value === undefined && !shared ? text : first.state.value,
      ...(link.needsValue && { value: state.value }),
      ...{ 'data-md-id': id },
    },
    get accessories() {
      return (
        <Accessories {...{ host, options, editor, features, message }} spoken={host.speaker.ref} />
      )
    },
    state,
    canUndo,
    canRedo,
    get active() {
      return facts.active()
    },
    cursor: facts.cursor,
    ...{ [INSIDE]: { host, options } satisfies Inside },
  }
  return { editor, host }
}

/** Markdown editing for a textarea of your own. */
export function useMdInput(options: UseMdInputOptions = {}): MdInputEditor {
  return useHost(options).editor
}
