import type { EditorState } from '@codemirror/state'
import { copyVisible, selectedCells, tableMarkup, valuesOf, withDefinitions } from '@mdinput/core'
import { lazy } from '@mdinput/dom'
import type { PreviewOptions } from '@mdinput/preview'
import { reading } from '../format/settings'

/** `markdown` is what the HTML is made from. Code and markers have none. */
export type Copy = { text: string; markdown?: string; kind: 'text' | 'cells' }

/** The renderer is fetched at the first selection, as a copy cannot wait for it. */
export const renderer = /* @__PURE__ */ lazy(() => import('./clipboard-html'))

/** What the selections put on the clipboard. Cells are parted by tabs, as a spreadsheet's are. */
export const copyOf = (state: EditorState): Copy =>
  reading(state, (text) => {
    const docs = state.selection.ranges.flatMap(({ from, to }) =>
      from < to ? { text, from, to } : [],
    )
    const cells = docs[1] ? undefined : selectedCells(docs[0]!)
    if (cells) {
      const rows = valuesOf(text, cells)
      const lines = rows.map((row) => row.map((cell) => cell.replaceAll('\t', ' ')).join('\t'))
      const markdown = withDefinitions(tableMarkup(rows), text)
      return { text: lines.join('\n').replaceAll('\\|', '|'), markdown, kind: 'cells' }
    }
    const parts = docs.map(copyVisible)
    const joined = parts.map((part) => part.text).join('\n')
    return {
      text: joined,
      markdown: !parts[1] && parts[0]!.markdown ? joined : undefined,
      kind: 'text',
    }
  })

const htmlOf = ({ markdown, kind }: Copy, options: PreviewOptions): string =>
  `<div data-mdinput="${kind}">${renderer.module!.renderForClipboard(markdown!, options)}</div>`

/** False if the HTML is still owed, as the renderer has not arrived. */
export const putOn = (data: DataTransfer, copy: Copy, options: PreviewOptions): boolean => {
  data.clearData()
  data.setData('text/plain', copy.text)
  if (copy.markdown && renderer.module) data.setData('text/html', htmlOf(copy, options))
  return !copy.markdown || !!renderer.module
}

/** Writes a copy again once it can have its HTML. Where that is refused, the Markdown is there already. */
export const completeLater = (copy: Copy, options: PreviewOptions): void => {
  if (!navigator.clipboard?.write) return
  const html = renderer.load().then(() => new Blob([htmlOf(copy, options)], { type: 'text/html' }))
  const text = new Blob([copy.text], { type: 'text/plain' })
  // eslint-disable-next-line compat/compat -- a browser that has `write` has this too
  const item = new ClipboardItem({ 'text/plain': text, 'text/html': html })
  navigator.clipboard.write([item]).catch(() => {})
}
