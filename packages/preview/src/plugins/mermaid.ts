import type { Root } from 'hast'
import { toString } from 'hast-util-to-string'
import { codeIn } from '../decorate/code/code-block'
import { languageOf } from '../decorate/code/raw-block'
import type { DecorateTools, PreviewPlugin } from '../options'
import { blockCommand } from '../syntax/command'
import { attachmentsOf } from '../shared/attachments'
import { element, replaceElements } from '../shared/tree'
import { Diagram } from './mermaid/diagram'

/** The options of `mermaid`. */
export type MermaidOptions = {
  /** For `mermaid.initialize`. `securityLevel` stays `strict`. */
  config?: Record<string, unknown>
}

function decorate(tree: Root, _tools: DecorateTools, { config }: MermaidOptions): void {
  replaceElements(tree, (pre) => {
    const code = codeIn(pre)
    if (!code || languageOf(code).toLowerCase() !== 'mermaid') return
    if (attachmentsOf(code).unfinished) return
    const state = { source: toString(code), config }
    // A copy of the drawing has no text to paste.
    const properties = { className: ['md-diagram'], dataWritten: state.source }
    return element('div', properties, [pre], { widget: 'diagram', state })
  })
}

const command = blockCommand(
  'insertDiagram',
  'M7.5 3h5v4h-5zM3 13h5v4H3zm9 0h5v4h-5zM10 7v3m-4.5 3v-3h9v3',
  ['```mermaid\n', 'flowchart LR\n  A --> B', '\n```'],
)

/** Draws `mermaid` fences in the browser. Mermaid is loaded at the first diagram. */
export const mermaid = (options: MermaidOptions = {}): PreviewPlugin => ({
  name: 'mermaid',
  decorate: [decorate, options],
  widgets: { diagram: Diagram },
  commands: [command],
})
