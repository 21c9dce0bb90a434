import type { DiagnosticProvider } from 'mdinput'

/** Where `JSON.parse` gave up. Engines word that differently, and some do not say. */
function offsetOf(message: string, text: string): number | undefined {
  const position = /position (\d+)/.exec(message)?.[1]
  if (position) return Number(position)
  const [, line, column] = /line (\d+) column (\d+)/.exec(message) ?? []
  if (line)
    return (
      text.split('\n', Number(line) - 1).join('\n').length + Number(column) - Number(line === '1')
    )
}

export const jsonProblems: DiagnosticProvider = (text) => {
  try {
    JSON.parse(text)
    return []
  } catch (error) {
    const { message } = error as Error
    const from = Math.min(offsetOf(message, text) ?? Infinity, text.trimEnd().length - 1)
    return from < 0 ? [] : [{ from, to: from + 1, message }]
  }
}
