import type { Element, ElementContent } from 'hast'
import { toString } from 'hast-util-to-string'
import { type ComponentType, createElement, type ElementType, type ReactNode } from 'react'
import type { WidgetProps } from '../options'
import { attributesOf, childrenOf } from './attributes'
import { matchNodes } from './match'
import { nodeComparer } from './same-node'

/** What turns hast into React. Views made with another kit are rebuilt, under their old keys. */
export type Kit = {
  components: Record<string, ElementType | undefined>
  widgets: Record<string, ComponentType<WidgetProps<never>> | undefined>
  /** Wraps the app's components where nothing else would catch their errors. */
  guard: (component: ElementType) => ElementType
  /** On a server, which writes colours and formulas as markup and needs no views of them. */
  isServer?: boolean
  /** Set once a component has asked where its node stands. */
  readsPositions?: boolean
}

/** A node with its React element. React skips an element that it has seen, and all within it. */
export type View = {
  node: ElementContent
  key: number
  kit: Kit
  output: ReactNode
  children: View[]
  /** The position that its component was last told. */
  told?: string
}

/** A component of its own, so that a rule's renderer may use hooks. */
const Rendered = ({ node, children }: { node: Element; children?: ReactNode }): ReactNode =>
  node.data!.render!(children)

const positionOf = ({ node }: View): string => JSON.stringify(node.position)

/** The node for a component. An edit above moves it with no new element, so it looks up where it is. */
const nodeFor = (view: View): Element => ({
  ...(view.node as Element),
  get position() {
    view.kit.readsPositions = true
    view.told = positionOf(view)
    return view.node.position
  },
  get children() {
    return (view.node as Element).children
  },
})

function toElement(view: View, content: ReactNode, inSvg: boolean) {
  const { key, kit } = view
  const node = view.node as Element
  if (node.data?.render) return createElement(kit.guard(Rendered), { key, node }, content)
  const custom = kit.components[node.tagName]
  const as = custom ? kit.guard(custom) : node.tagName
  const attributes = attributesOf(node, inSvg)
  if (typeof as !== 'string') attributes.node = nodeFor(view)
  const widget = kit.widgets[node.data?.widget ?? '']
  const state = node.data?.state as never
  return widget
    ? createElement(widget, { key, as: as as ElementType, attributes, state, node }, content)
    : createElement(as, Object.assign(attributes, { key }), content)
}

/** Gives a view the equal node of a later text. True if a component in it was told a position that is now wrong. */
function adopt(view: View, node: ElementContent): boolean {
  const isSame = view.node === node
  view.node = node
  if (isSame && !view.kit.readsPositions) return false
  const children = node.type === 'element' && view.children[0] ? childrenOf(node) : []
  const moved = view.children.filter((child, index) => adopt(child, children[index]!))
  return moved.length > 0 || (view.told !== undefined && view.told !== positionOf(view))
}

/** Views of `nodes` that reuse the keys and elements of `old` wherever they can. */
export function toViews(
  nodes: ElementContent[],
  old: View[],
  kit: Kit,
  inSvg = false,
  sameNode = nodeComparer(),
): View[] {
  const matches =
    old.length > 0
      ? matchNodes(
          old.map((view) => view.node),
          nodes,
          sameNode,
        )
      : []
  let lastKey = old.reduce((highest, view) => Math.max(highest, view.key), 0)

  return nodes.map((node, index) => {
    const before = old[matches[index] ?? -1]
    if (before?.kit === kit && sameNode(before.node, node) && !adopt(before, node)) return before
    const key = before?.key ?? ++lastKey
    if (node.type !== 'element') return { node, key, kit, output: toString(node), children: [] }
    const svg = inSvg || node.tagName === 'svg'
    const children = toViews(
      kit.isServer && node.data?.widget === 'serverMarkup' ? [] : childrenOf(node),
      before?.children ?? [],
      kit,
      svg,
      sameNode,
    )
    const content = children.length > 1 ? children.map(({ output }) => output) : children[0]?.output
    const view: View = { node, key, kit, children, output: undefined }
    view.output = toElement(view, content, svg)
    return view
  })
}
