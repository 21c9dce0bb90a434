import type { Element } from 'hast'
import type { FootnoteDefinition, Nodes, Root, Table } from 'mdast'
import { defaultHandlers, type Options } from 'remark-rehype'
import type { VFile } from 'vfile'
import { languageIn } from '../decorate/code/info-string'
import { childOf, element } from '../shared/tree'
import { carry } from '../shared/attachments'

type Handlers = NonNullable<Options['handlers']>

function notesIn(node: Nodes, notes: FootnoteDefinition[] = []): FootnoteDefinition[] {
  if (node.type === 'footnoteDefinition') notes.push(node)
  if ('children' in node) for (const child of node.children) notesIn(child, notes)
  return notes
}

/** A header of thousands of columns over thousands of one-cell rows would be padded to millions. */
function isMostlyPadding({ align, children }: Table): boolean {
  const columns = align?.length ?? 0
  const written = children.reduce((sum, row) => sum + row.children.length, 0)
  return columns > 100 && columns * children.length > written * 10
}

const TASK_BOX = /\[[ xX\t\n]\]/g

const handlers: Handlers = {
  // Notes are numbered and gathered once the whole document is known.
  root(state, node: Root) {
    const root = defaultHandlers.root(state, node) as Element
    for (const note of notesIn(node)) {
      const attachments = carry({ note: note.identifier })
      root.children.push(element('div', attachments, state.wrap(state.all(note), true)))
    }
    return root
  },

  footnoteReference: (_state, node) => element('sup', carry({ noteReference: node.identifier })),

  code(state, node) {
    const info = [node.lang, node.meta].filter(Boolean).join(' ')
    const pre = defaultHandlers.code(state, { ...node, lang: languageIn(info) })
    const code = childOf(pre, 'code')
    const codeLead = node.value.search(/[^\n]|$/)
    if (code) Object.assign(code.properties, carry({ codeInfo: info, codeLead }))
    return pre
  },

  list(state, node) {
    // With `spread` unset, every item would search the whole list for a loose one.
    const spread = Boolean(node.spread || node.children.some((item: typeof node) => item.spread))
    return defaultHandlers.list(state, { ...node, spread })
  },

  listItem(state, node, parent) {
    const list = parent?.type === 'list' ? { ...parent, children: [node] } : parent
    const item = defaultHandlers.listItem(state, node, list)
    const box = childOf(item, 'input') ?? childOf(childOf(item, 'p') ?? item, 'input')
    if (typeof node.checked === 'boolean' && box && node.position) {
      TASK_BOX.lastIndex = node.position.start.offset
      const found = TASK_BOX.exec(String(state.options.file as VFile))
      if (found) Object.assign(box.properties, carry({ task: found.index + 1 }))
    }
    return item
  },

  table: (state, node) =>
    defaultHandlers.table(state, isMostlyPadding(node) ? { ...node, align: undefined } : node),
}

export const toHastOptions: Options = { allowDangerousHtml: true, handlers }
