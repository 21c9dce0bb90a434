import { fill } from '@mdinput/text'
import type { FieldOptions } from './options'

/** What the field itself says. `{name}` stands for a value. */
export const fieldLabels = {
  undo: 'Undo',
  redo: 'Redo',
  toggleOn: '{name} on',
  toggleOff: '{name} off',
  tabCaptured: 'Tab now indents.',
  tabReleased: 'Tab now moves focus.',
  lengthUnder: 'Use at least {min} characters.',
  lengthOver: 'Use at most {max} characters.',
  tooLong: 'Not applied: the text would pass the limit of {max} characters.',
}

/** Makes the function that reads a string from the app's `labels`, or else from `defaults`. */
export const labeller =
  <Name extends string>(defaults: Record<Name, string>) =>
  (labels: FieldOptions['labels'], name: Name, values?: Record<string, string | number>): string =>
    fill(labels?.[name] ?? defaults[name], values)

export const label = /* @__PURE__ */ labeller(fieldLabels)
