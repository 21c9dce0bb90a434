import { type Dialect, openedBy } from '@mdinput/core'
import { lineEnd } from '@mdinput/text'
import type { Element, Root as Hast } from 'hast'
import type { FootnoteDefinition, Nodes, Root, Table } from 'mdast'
import { defaultHandlers, type Options, type State, toHast } from 'mdast-util-to-hast'
import { languageIn } from '../decorate/code/info-string'
import { holdsBlocks } from '../parse/tags'
import { attach } from '../shared/attachments'
import { containerTag } from '../syntax/containers'
import { childOf, element, text } from '../shared/tree'

type Handlers = NonNullable<Options['handlers']>
type Handler = NonNullable<Options['unknownHandler']>

type Settings = { source: string; dialect: Dialect; skipsHtml: boolean }

const settingsOf = (state: State): Settings => state.options as Settings

const isHandled = ({ data }: Nodes): unknown => data?.hName ?? data?.hChildren ?? data?.hProperties

function notesIn(node: Nodes, notes: FootnoteDefinition[] = []): FootnoteDefinition[] {
  if (node.type === 'footnoteDefinition') notes.push(node)
  if ('children' in node) for (const child of node.children) notesIn(child, notes)
  return notes
}

const shortcodesIn = (node: Nodes): [string, string][] =>
  'children' in node
    ? node.children.flatMap(shortcodesIn)
    : (node.data?.attachments?.shortcodes ?? [])

/** A header of thousands of columns over thousands of one-cell rows would be padded to millions. */
function isMostlyPadding({ align, children }: Table): boolean {
  const columns = align?.length ?? 0
  const written = children.reduce((sum, row) => sum + row.children.length, 0)
  return columns > 100 && columns * children.length > written * 10
}

const TASK_BOX = /\[[ xX\t\n]\]/g

/** remark-directive takes the `:30am` of `10:30am` for a directive. One that nothing handled is text. */
const directive: Handler = (state, node: Nodes, parent) => {
  const { start, end } = node.position ?? {}
  const written = text(settingsOf(state).source.slice(start?.offset ?? 0, end?.offset ?? 0))
  if (!isHandled(node) && start)
    return holdsBlocks(parent!.type) ? element('p', {}, [written]) : written
  return state.applyData(node, { ...element('div', {}, state.all(node)), position: node.position })
}

/** It also takes `:::tip` before our own syntaxes can. One that nothing handled goes back to them. */
const containerDirective: Handler = (state, node: Root) => {
  const { source, dialect } = settingsOf(state)
  const from = node.position?.start.offset ?? source.length
  const line = source.slice(from, lineEnd(source, from)).trim()
  const opened = !isHandled(node) && openedBy(dialect, line)
  const isLabel = ({ data }: Nodes): boolean => Boolean(opened && data && 'directiveLabel' in data)
  const children = state.all({ ...node, children: node.children.filter((each) => !isLabel(each)) })
  const result = { ...element(opened ? 'section' : 'div', {}, children), position: node.position }
  return opened
    ? attach(result, containerTag(line, opened).data!.attachments!)
    : state.applyData(node, result)
}

const handlers: Handlers & Record<string, Handler> = {
  root(state, node: Root) {
    const { applyData } = state
    state.applyData = (from, to) => {
      const result = applyData(from, to)
      const attachments = from.data?.attachments
      if (attachments && result.type !== 'text') attach(result as Element, attachments)
      return result
    }
    const root = defaultHandlers.root(state, node) as Element
    // Notes are numbered and gathered once the whole document is known.
    for (const note of state.footnoteById.size > 0 ? notesIn(node) : []) {
      const content = element('div', {}, state.wrap(state.all(note), true))
      root.children.push(attach({ ...content, position: note.position }, { note: note.identifier }))
    }
    return root
  },

  footnoteReference: (_state, { position, identifier }) =>
    attach({ ...element('sup'), position }, { noteReference: identifier }),

  html(state, node, parent) {
    if (settingsOf(state).skipsHtml && node.data?.attachments?.line === undefined) return undefined
    return Object.assign(defaultHandlers.html(state, node)!, { inBlock: holdsBlocks(parent!.type) })
  },

  yaml: (state, { value, position }) =>
    settingsOf(state).dialect.top &&
    attach({ ...element('span'), position }, { frontmatter: value }),

  heading(state, node) {
    const shortcodes = shortcodesIn(node)
    const heading = defaultHandlers.heading(state, node)
    return shortcodes.length > 0 ? attach(heading, { shortcodes }) : heading
  },

  code(state, node) {
    const codeInfo = [node.lang, node.meta].filter(Boolean).join(' ')
    const pre = defaultHandlers.code(state, { ...node, lang: languageIn(codeInfo) })
    const code = childOf(pre, 'code')
    if (code) attach(code, { codeInfo })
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
    if (typeof node.checked !== 'boolean' || !node.position) return item
    const box = childOf(item, 'input') ?? childOf(childOf(item, 'p') ?? item, 'input')
    TASK_BOX.lastIndex = node.position.start.offset
    const found = TASK_BOX.exec(settingsOf(state).source)
    if (box && found) attach(box, { task: found.index + 1 }).position = item.position
    return item
  },

  table: (state, node) =>
    defaultHandlers.table(state, isMostlyPadding(node) ? { ...node, align: undefined } : node),

  textDirective: directive,
  leafDirective: directive,
  containerDirective,
}

export const mdastToHast = (tree: Root, settings: Settings): Hast =>
  toHast(tree, { ...settings, allowDangerousHtml: true, handlers }) as Hast
