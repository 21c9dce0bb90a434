import type { EditorHandle } from 'mdinput'

/** Makes the function that reads a string from the app's `labels`, or else from `defaults`. */
export const labeller =
  <Name extends string>(defaults: Record<Name, string>) =>
  (editor: EditorHandle, name: Name, values: Record<string, string | number> = {}): string =>
    (editor.labels[name] ?? defaults[name]).replace(/\{(\w+)\}/g, (whole, key: string) =>
      String(values[key] ?? whole),
    )
