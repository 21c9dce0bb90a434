import { history, invertedEffects, undo } from '@codemirror/commands'
import { EditorState, StateEffect, Transaction, type Extension } from '@codemirror/state'
import { ViewPlugin } from '@codemirror/view'

export const flattened = (extension: Extension = []): Extension[] =>
  Array.isArray(extension) ? extension.flatMap((each) => flattened(each)) : [extension]

/** An extension of another copy of CodeMirror would throw a riddle, or quietly do nothing. */
export function checkExtensions(extensions: Extension[]): void {
  const refuse = (name: string, cause?: unknown): never => {
    throw new TypeError(
      `mdinput: \`codemirror\` has something that is not an extension of our @codemirror/${name}. ` +
        `If it is one, the app has two copies of that package: see \`npm ls @codemirror/${name}\`, and run \`npm dedupe\`.`,
      { cause },
    )
  }
  try {
    EditorState.create({ extensions })
  } catch (error) {
    if (/Unrecognized extension/.test(String(error))) refuse('state', error)
  }
  if (extensions.some((each) => 'domEventHandlers' in each && !(each instanceof ViewPlugin)))
    refuse('view')
}

/** False if npm has installed @codemirror/commands beside another copy of the state than ours. */
function sharesState(): boolean {
  try {
    return Boolean(EditorState.create({ extensions: history() }))
  } catch {
    return false
  }
}

const placeholder = /* @__PURE__ */ StateEffect.define<null>()

const isPlaceholder = ({ effects }: Transaction): boolean =>
  effects.some((effect) => effect.is(placeholder))

/**
 * Extensions such as Vim's call CodeMirror's `undo` and `redo`, which do nothing with no history. So it
 * gets one that records no edit, and always holds a step each way. The field answers for those steps.
 */
export const emptyHistory = (): Extension => [
  sharesState()
    ? [history(), invertedEffects.of((tr) => (isPlaceholder(tr) ? [placeholder.of(null)] : []))]
    : [],
  EditorState.transactionExtender.of((tr) =>
    isPlaceholder(tr) ? null : { annotations: Transaction.addToHistory.of(false) },
  ),
]

export function withEmptySteps(state: EditorState): EditorState {
  if (!sharesState()) return state
  for (let count = 0; count < 2; count++)
    state = state.update({ effects: placeholder.of(null) }).state
  undo({ state, dispatch: (tr) => (state = tr.state) })
  return state
}
