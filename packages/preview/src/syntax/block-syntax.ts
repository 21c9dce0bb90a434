import { escapeRegExp, toggleBlock } from '@mdinput/core'
import type { Root } from 'hast'
import { toString } from 'hast-util-to-string'
import type { DecorateTools } from '../options'
import { checked, decorateSyntax, draw, type SyntaxOptions, toMdast } from './app-syntax'
import { replaceContainers } from './containers'
import { type DrawnBlock, leadOf, wholeLine } from './drawn'
import type { SyntaxPlugin } from './inline-syntax'

/** The definition of a block syntax. */
export type BlockSyntaxOptions = SyntaxOptions & {
  /** Its first line, whole. */
  open: string | RegExp
  /** Its last line, whole. */
  close: string | RegExp
  /** The two lines that `toggle` writes, where a RegExp leaves a choice. */
  sample?: {
    /** The first line to write. */
    open?: string
    /** The last line to write. */
    close?: string
  }
}

function decorateContainers(tree: Root, tools: DecorateTools, options: SyntaxOptions): void {
  replaceContainers(tree, options.name, ({ match, groups }, children) => {
    const text = toString({ type: 'root', children }).trim()
    return draw(options, { text, match, groups }, children, tools)
  })
}

/** Finds a line, also in a quote or an item. */
const lineBelow = ({ source, flags }: RegExp): RegExp =>
  new RegExp(
    `(?<=^[ \\t>]{0,200})(?:${source.replace(/^\^|(?<!\\)\$$/g, '')})(?=[ \\t]*$)`,
    `${flags.replace(/[gym]/g, '')}gm`,
  )

/** New syntax between two lines, such as `:::quiet` and `:::`, for the editors and the preview. */
export function blockSyntax(options: BlockSyntaxOptions): SyntaxPlugin {
  const demand = checked('blockSyntax', options)
  const { name, content, sample } = options
  const [open, close] = (['open', 'close'] as const).map((side) => {
    const given = options[side]
    const isLine = typeof given === 'string' && /^.+$/.test(given.trim())
    demand(isLine || given instanceof RegExp, `${side} takes one line of text, or a RegExp`)
    const pattern = typeof given === 'string' ? new RegExp(escapeRegExp(given.trim())) : given
    const whole = wholeLine(pattern)
    demand(!whole.test(''), `${side} must not match an empty line`)
    const written = sample?.[side] ?? leadOf(pattern).trim()
    demand(!sample?.[side] || whole.test(written), `sample.${side} does not match ${side}`)
    return { pattern, whole, written: whole.test(written) ? written : undefined }
  })
  const isContainer = content === 'markdown'
  const syntax: DrawnBlock = {
    ...{ name, toMdast, showsActive: true },
    role: isContainer ? 'container' : 'verbatim',
    open: open!.whole,
    close: isContainer ? close!.whole : lineBelow(close!.pattern),
  }
  return {
    name,
    syntax: [syntax],
    decorate: [isContainer ? decorateContainers : decorateSyntax, options],
    toggle: toggleBlock(syntax, () => {
      demand(
        open!.written && close!.written,
        'toggle needs sample: { open, close }, the two lines to write',
      )
      return [open!.written!, close!.written!]
    }),
  }
}
