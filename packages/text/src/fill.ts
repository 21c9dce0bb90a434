/** Puts values in place of a label's `{name}` blanks. One with no value stays as it is. */
export const fill = (label: string, values: Record<string, string | number> = {}): string =>
  label.replace(/\{(\w+)\}/g, (blank, name: string) => String(values[name] ?? blank))
