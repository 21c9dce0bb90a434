import { Facet, type EditorState, type Text } from '@codemirror/state'
import type { Dialect } from '@mdinput/core'
import type { PreviewLabels } from '@mdinput/preview'
import type { Memory } from '@mdinput/text'
import type { Painter } from '@mdinput/textarea'
import type { DrawingStore } from '../drawings/store'

/** What the app's props say about the look. It is plain data, so that two can be compared. */
export type Choices = {
  dialect: Dialect
  /** The names of the preview's plugins, which say whether a `math` or `mermaid` fence is drawn. */
  plugins: readonly string[]
  html: boolean
  locked: boolean
  /** Whether each line takes the direction of its own text. */
  autoDirection: boolean
  labels: PreviewLabels
}

export type Settings = Choices & {
  memory: Memory
  painter: Painter
  drawings: DrawingStore
  /** Gives the width of some text in ems. */
  ruler(text: string, isCode: boolean): number
}

export const settings = /* @__PURE__ */ Facet.define<Settings, Settings>({
  combine: ([first]) => first!,
})

const texts = new WeakMap<Text, string>()

/** Notes the field's own string for a document, which spares joining its lines on each key. */
export const knowText = (doc: Text, text: string): void => void texts.set(doc, text)

export const textOf = ({ doc }: EditorState): string => texts.get(doc) ?? doc.toString()

/** Calls `work` with the state's text, and with the field's memory of its structure. */
export const reading = <Result>(state: EditorState, work: (text: string) => Result): Result =>
  state.facet(settings).memory.withParseCache(() => work(textOf(state)))
