'use client'
import { handlersOf } from '@mdinput/textarea'
import { INSIDE, type Inside } from '@mdinput/ui'
import { useId, useImperativeHandle, useMemo, useState } from 'react'
import useUndo from 'use-undo'
import type { Step } from '../history/steps'
import { clean } from '../parent/clean'
import { Accessories } from './accessories'
import type { MdInputEditor } from './editor'
import { factsIn, fillHandle, selectionsOf, statusOf } from './handle'
import { FieldHost, type Frame, type Shown } from './host'
import { methodsFor } from './methods'
import { nativePropsOf, type UseMdInputOptions } from './options'
import { setupOf, type Preset } from './preset'
import { checkSendKey } from './sender'
import { useLifetime } from './use-lifetime'
import { useTextarea } from './use-textarea'

/** A phone's keyboard would rewrite code as it does prose. */
const FOR_CODE = { spellCheck: false, autoCapitalize: 'off', autoCorrect: 'off', dir: 'ltr' }

/** One field, with the host that a component builds its frame around. */
export function useHost(
  options: UseMdInputOptions,
  preset: Preset,
  frame?: Frame,
): { editor: MdInputEditor; host: FieldHost } {
  checkSendKey(options)
  const { shared } = options
  if (shared && options.value != null)
    throw new TypeError('mdinput: give `value` or `shared`, not both. A shared text is the value.')
  const id = useId()
  const given = options.value ?? options.defaultValue
  const text = useMemo(() => clean(given), [given])
  const [latest, show] = useState<Shown>()
  const [own] = useState(() => {
    const host = new FieldHost(shared?.read() ?? text, preset, options, frame, show)
    const [methods, factsOf] = [methodsFor(host), factsIn(host)]
    const rendered = { current: host.editor }
    fillHandle(Object.assign(host.editor, methods), host, factsOf, () => rendered.current)
    return { host, first: host.shown, handlers: handlersOf(host), methods, factsOf, rendered }
  })
  const { host, first } = own
  const { field, timeline, parent, features } = host
  const extensions = host.extensions.resolve(options.extensions)
  const setup = setupOf(preset, options, extensions, host.extensions)
  const read = (): void => {
    if (field.mode !== preset.mode || field.memory.dialect !== preset.dialect) host.version++
    field.mode = preset.mode
    field.memory.dialect = preset.dialect
  }
  // Already now, since the toolbar reads the text as it renders.
  read()
  const shown = latest ?? first
  const { state, canUndo, canRedo, message } = shown
  const [stored, actions] = useUndo<Step | null>(null, { useCheckpoints: true })
  const { sent } = timeline

  // A value that has turned null or undefined empties the field, as a cleared form expects.
  const [wasControlled, setWasControlled] = useState(options.value != null)
  if (options.value != null && !wasControlled) setWasControlled(true)
  const value = options.value != null ? text : wasControlled && !shared ? '' : undefined

  const link = useTextarea(host, id)
  useLifetime({
    take() {
      Object.assign(host, { options: { ...options, value }, setup, frame })
      own.rendered.current = editor
      read()
      timeline.sync(stored, actions, sent)
    },
    committed() {
      link.committed()
      // If the field has moved on since this render, the parent's answer is still to come.
      if (shown === host.shown) parent.settle(value)
      for (const feature of features) feature.rendered?.()
      if (host.extensions.update(extensions)) host.render()
      host.committed()
    },
    isGone: () => host.control.element?.isConnected === false,
    destroy() {
      host.extensions.update([])
      link.release()
      parent.stop()
      for (const feature of features) feature.destroy?.()
    },
  })
  useImperativeHandle(options.editorRef, () => host.editor, [host])

  const facts = own.factsOf(state)
  const editor: MdInputEditor = {
    ...Object.assign({}, ...features.map(({ members }) => members)),
    ...own.methods,
    ...statusOf(host, options),
    textareaProps: {
      // Or Back would restore an old text, and send it to everyone.
      ...(shared && { autoComplete: 'off' }),
      ...(preset.mode.language && FOR_CODE),
      ...nativePropsOf(options, preset.features),
      ...own.handlers,
      ref: link.ref,
      // The field writes the text itself: given `value`, React would rewrite all of it on each key.
      defaultValue: value === undefined && !shared ? text : first.state.value,
      ...(link.needsValue && { value: state.value }),
      'data-md-id': id,
    },
    get accessories() {
      return <Accessories {...{ host, options, editor, message }} />
    },
    ...{ state, canUndo, canRedo, selections: selectionsOf(field.selection), cursor: facts.cursor },
    get active() {
      return facts.active
    },
    get link() {
      return facts.link
    },
    [INSIDE]: { host, options, setup } satisfies Inside,
  }
  return { editor, host }
}
