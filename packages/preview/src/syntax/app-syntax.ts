import type { Element, ElementContent, Root } from 'hast'
import type { Nodes } from 'mdast'
import type { JSX, ReactNode } from 'react'
import { type DecorateTools, idPrefixOf } from '../options'
import { attachmentsOf } from '../shared/attachments'
import { element, isElement, isVerbatim, text } from '../shared/tree'
import { carrier, type Found } from './drawn'
import { isForbiddenTag, sanitizeElements } from './sanitize-elements'

// What `inlineSyntax` and `blockSyntax` have in common: their checks, their nodes and their drawing.

/** What was written. */
export type SyntaxMatch = {
  /** The source between the markers. With a `pattern`: its group named `text`, or else all of it. */
  text: string
  /** What the `pattern` or `open` matched, and then each of its groups. */
  match: (string | undefined)[]
  /** Its named groups. */
  groups: Record<string, string | undefined>
}

/** What a syntax's `render` function gets. */
export type SyntaxProps = SyntaxMatch & {
  /** The rendered Markdown inside, or the text of a literal syntax. */
  children?: ReactNode
}

/** What `inlineSyntax` and `blockSyntax` both take. */
export type SyntaxOptions = {
  /**
   * Letters, digits and dashes. It is the name in `editor.active`, the `type` of its nodes in
   * `parseMarkdown`, and part of the class `syntax-NAME` in a textarea.
   */
  name: string
  /** `markdown` if Markdown is read inside it, as in bold. `literal` if not, as in code. */
  content: 'markdown' | 'literal'
  /** A tag, or a function that is called as a component is, and so may use hooks. */
  render: keyof JSX.IntrinsicElements | `${string}-${string}` | ((props: SyntaxProps) => ReactNode)
  /** What `renderToText` gives for it. The default is its content. */
  toText?: (found: SyntaxMatch) => string
}

declare module '../shared/attachments' {
  interface Attachments {
    syntax?: SyntaxMatch & { name: string; written: string }
  }
}

const NODE_TYPES =
  /^(?:root|paragraph|heading|blockquote|list(?:Item)?|code|html|yaml|math|text|emphasis|strong|delete|break|inline(?:Code|Math)|(?:link|image|footnote)(?:Reference)?|(?:footnoteD|d)efinition|table(?:Row|Cell)?|thematicBreak)$/

/** Gives the function that refuses a definition, after the checks that both kinds need. */
export function checked(
  factory: string,
  options: SyntaxOptions,
): (isValid: unknown, problem: string) => void {
  const { name, content, render, toText } = options ?? {}
  function demand(isValid: unknown, problem: string): void {
    if (!isValid) throw new TypeError(`mdinput: ${factory}${name ? ` "${name}"` : ''}: ${problem}.`)
  }
  demand(
    typeof name === 'string' && /^[a-z][\w-]*$/i.test(name),
    'name takes letters, digits and dashes',
  )
  demand(!NODE_TYPES.test(name), 'Markdown has a node of that name, so choose another')
  demand(content === 'markdown' || content === 'literal', "content takes 'markdown' or 'literal'")
  const isTag = typeof render === 'string' && /^[a-z][a-z\d-]*$/.test(render)
  demand(isTag || typeof render === 'function', "render takes a function, or a tag such as 'mark'")
  demand(!isTag || !isForbiddenTag(render), `render may not be <${String(render)}>`)
  demand(toText === undefined || typeof toText === 'function', 'toText takes a function')
  return demand
}

/** It reads `this`, and is no closure, so that two equal definitions compare as equal. */
export function toMdast(
  this: { name: string; role: string },
  { text, written, match }: Found,
): Nodes {
  const { name, role } = this
  const found = { match: match ? [...match] : [written, text], groups: { ...match?.groups } }
  const attachments = { syntax: { ...found, name, text, written } }
  const node =
    role === 'mark'
      ? { type: name, data: { hName: 'span', attachments } }
      : carrier(name, text, attachments, role === 'atom' ? 'span' : 'div')
  return { ...node, ...found } as unknown as Nodes
}

/** The element for one use of a syntax. */
export function draw(
  { name, content: kind, render, toText }: SyntaxOptions,
  found: SyntaxMatch,
  content: ElementContent[],
  { options }: DecorateTools,
  inLink = false,
): Element {
  const plainText = toText ? () => toText(found) : kind === 'literal' ? () => found.text : undefined
  if (typeof render === 'string') return element(render, {}, content, { plainText })
  // The tag is never shown. It keeps one syntax from taking over another's component state.
  return element(`md-syntax-${name.toLowerCase()}`, {}, content, {
    plainText,
    state: found,
    render: (children) =>
      sanitizeElements(render({ ...found, children }), idPrefixOf(options), children, inLink),
  })
}

/** Draws each use of an inline or literal syntax. In raw `<code>` and the like it stays as it was written. */
export function decorateSyntax(tree: Root, tools: DecorateTools, options: SyntaxOptions): void {
  const walk = (parent: Root | Element, isCode: boolean, inLink: boolean): void =>
    parent.children.forEach((node, index) => {
      if (!isElement(node)) return
      walk(node, isCode || isVerbatim(node), inLink || node.tagName === 'a')
      const { name, written, ...found } = attachmentsOf(node).syntax ?? {}
      if (name !== options.name) return
      parent.children[index] = {
        ...(isCode
          ? text(written!)
          : draw(options, found as SyntaxMatch, node.children, tools, inLink)),
        position: node.position,
      }
    })
  walk(tree, false, false)
}
