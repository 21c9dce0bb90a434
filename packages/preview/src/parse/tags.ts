import { searchIn } from '@mdinput/core'
import { htmlVoidElements } from 'html-void-elements'
import type { Attachments } from '../shared/attachments'

/** A start tag, an end tag or a comment in raw HTML. */
export type Tag = {
  /** In lower case, and `!` for a comment. */
  name: string
  isEnd: boolean
  attributes: string
  from: number
  written: string
  /** Whether a plugin put it there, for a line of its own syntax. */
  isSyntax: boolean
  /** Whether it stands in an HTML block, and not among a paragraph's words. */
  inBlock: boolean
}

type Html = { value: string; data?: { attachments?: Attachments } }

const TAG =
  /<!--|<(\/?)([a-z][a-z\d-]*)((?:[\s/][^<>=]*(?:=(?:\s*"[^"]*"|\s*'[^']*'|(?!\s*["']))[^<>=]*){0,60})?)>/gi
const COMMENT_END = /-->/g

/** HTML reads no tag inside these. */
export const RAW_TEXT_ENDS = new Map(
  ['script', 'style', 'textarea', 'title'].map((name) => [name, new RegExp(`</${name}>`, 'gi')]),
)

export const END_OPTIONAL = /^(?:p|li|d[dt]|t[rdh]|t(?:head|body|foot)|r[pt]|caption)$/

export const isVoid = (name: string): boolean => htmlVoidElements.includes(name)

/** Whether a Markdown node holds blocks. */
export const holdsBlocks = (type: string): boolean =>
  /^(?:root|blockquote|listItem|footnoteDefinition|containerDirective)$/.test(type)

/** Anything that is left over, such as `<?php` or half a tag, is text. */
export function tagsIn({ value: html, data }: Html, inBlock: boolean): Tag[] {
  const isSyntax = data?.attachments?.line !== undefined
  const tags: Tag[] = []
  const search = searchIn(html)
  const find = (pattern: RegExp, from: number): number => search(pattern, from)?.index ?? -1
  TAG.lastIndex = 0
  for (let match; (match = TAG.exec(html));) {
    const [, slash, given = '!', attributes = ''] = match
    const name = given.toLowerCase()
    if (name === '!') {
      const end = find(COMMENT_END, match.index + 2)
      if (end < 0) continue
      TAG.lastIndex = end + 3
    }
    const [from, to] = [match.index, TAG.lastIndex]
    const written = html.slice(from, to)
    tags.push({ name, isEnd: Boolean(slash), attributes, from, written, inBlock, isSyntax })
    const textEnd = !slash && RAW_TEXT_ENDS.get(name)
    if (textEnd) TAG.lastIndex = Math.max(to, find(textEnd, to))
  }
  return tags
}

/** Leads from each start tag to its end tag, and back. */
export function pairUp<T extends Tag>(tags: T[]): Map<T, T> {
  const partners = new Map<T, T>()
  const open = new Map<string, T[]>()
  for (const tag of tags) {
    if (tag.name === '!' || isVoid(tag.name)) continue
    const kind = tag.isSyntax ? '' : tag.name
    const starts = open.get(kind) ?? open.set(kind, []).get(kind)!
    const start = tag.isEnd ? starts.pop() : void starts.push(tag)
    if (start) partners.set(start, tag).set(tag, start)
  }
  return partners
}

/** With no end tag, these hold the rest of the text. They hide and change none of it. */
export const staysOpen = ({ name, isEnd, inBlock, attributes }: Tag): boolean =>
  inBlock && !isEnd && (name === 'div' || name === 'section') && !attributes.endsWith('/')

/** Divides blocks, given by their tags, into runs that no element crosses. Gives each run's length. */
export function runsOf(blocks: Tag[][]): number[] {
  const tags = blocks.flatMap((own, block) => own.map((tag) => ({ ...tag, block })))
  const partners = pairUp(tags)
  const reach = blocks.map((_, block) => block)
  for (const tag of tags) {
    const last = partners.get(tag)?.block ?? (staysOpen(tag) ? blocks.length - 1 : 0)
    reach[tag.block] = Math.max(reach[tag.block]!, last)
  }
  const lengths: number[] = []
  for (let first = 0, last = 0, block = 0; block < blocks.length; block++) {
    last = Math.max(last, reach[block]!)
    if (block < last) continue
    lengths.push(last + 1 - first)
    first = last + 1
  }
  return lengths
}
