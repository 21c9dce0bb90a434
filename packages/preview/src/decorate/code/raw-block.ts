import type { Element } from 'hast'
import type { SchemaAdditions } from '../../options'
import { classesOf } from '../../shared/tree'
import { type CodeInfo, toRanges } from './info-string'

// Raw `<pre><code>` has no info string. It says the same in classes and attributes, on either tag.

const SETTINGS: NonNullable<SchemaAdditions['attributes']>[string] = [
  ['className', /^(?:lang(?:uage)?-.+|no-?highlight|(?:show|no)-line-numbers)$/],
  'dataHighlightLines',
  'dataStartNumbering',
]

export const RAW_BLOCK_ATTRIBUTES = { pre: SETTINGS, code: SETTINGS }

export const languageOf = (...elements: Element[]): string =>
  /(?:^| )lang(?:uage)?-(\S+)/.exec(elements.flatMap(classesOf).join(' '))?.[1] ?? ''

/** `info`, with what the tags add to it. */
export function withTagSettings(info: CodeInfo, pre: Element, code: Element): CodeInfo {
  const { dataHighlightLines = '', dataStartNumbering } = { ...pre.properties, ...code.properties }
  const has = (name: string): boolean => [pre, code].flatMap(classesOf).includes(name)
  const start = /^\s*\d{1,9}\s*$/.test(`${dataStartNumbering}`)
    ? Number(dataStartNumbering)
    : undefined
  return {
    ...info,
    plain: has('no-highlight') || has('nohighlight'),
    marked: [...info.marked, ...toRanges(String(dataHighlightLines).slice(0, 1000))],
    firstNumber: has('no-line-numbers')
      ? false
      : (start ?? (has('show-line-numbers') ? 1 : info.firstNumber)),
  }
}
