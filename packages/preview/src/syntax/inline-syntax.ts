import { escapeRegExp, sidesOf, toggleInline } from '@mdinput/core'
import type { Styler } from '@mdinput/text'
import type { PreviewPlugin } from '../options'
import { checked, decorateSyntax, type SyntaxOptions, toMdast } from './app-syntax'
import type { DrawnInline } from './drawn'

/** The definition of an inline syntax: two markers, or a pattern. */
export type InlineSyntaxOptions = SyntaxOptions & {
  /** In MdLive it is one chip, which the caret passes and Backspace removes whole. */
  atomic?: boolean
} & (
    | {
        /** The opening marker, with no white space. */
        open: string
        /** The closing marker, with no white space. */
        close: string
        /**
         * A pattern in place of markers. It gives `toggle` nothing to write. Avoid one that backtracks without
         * bound.
         */
        pattern?: undefined
      }
    | {
        /**
         * A pattern in place of markers. It gives `toggle` nothing to write. Avoid one that backtracks without
         * bound.
         */
        pattern: RegExp
        /** The opening marker, with no white space. */
        open?: undefined
        /** The closing marker, with no white space. */
        close?: undefined
      }
  )

/** A plugin for any field or preview, with the Styler that puts its syntax on and takes it off. */
export type SyntaxPlugin = PreviewPlugin & {
  /** A Styler that puts the syntax on the selection, or takes it off. */
  toggle: Styler
}

const LONGEST = 2500

/** It ends at the first closer, and another opener before that shows that this was none. */
function literalPattern(open: string, close: string): RegExp {
  const [start, end] = [open, close].map(escapeRegExp)
  const sign =
    open.length > 1 && open === open[0]!.repeat(open.length) ? escapeRegExp(open[0]!) : '\\s'
  const content = `(?:(?!${start}|${end})[^]){1,${LONGEST}}`
  return new RegExp(`${start}(?!\\s|${sign})(?<text>${content})(?<!\\s)${end}`, 'dg')
}

/** Equal markers can only be told apart by what is beside them, as with `**`. */
function isFlanked({ input, index, indices }: RegExpExecArray): boolean {
  const [from, to] = indices!.groups!.text!
  return sidesOf(input, index, from, false)[0] && sidesOf(input, to, indices![0]![1], false)[1]
}

function opens(after: string): boolean {
  return !/^\s/.test(after) && after.length < LONGEST
}

/** New syntax within a line, such as `==mark==`, `[[wiki link]]` or `#123`, for the editors and the preview. */
export function inlineSyntax(options: InlineSyntaxOptions): SyntaxPlugin {
  const demand = checked('inlineSyntax', options)
  const { name, content, render, atomic = false, open, close, pattern } = options
  const isMarker = (marker: unknown) => typeof marker === 'string' && /^\S+$/.test(marker)
  const syntax: DrawnInline = {
    ...{ name, atomic, toMdast, showsActive: true },
    role: content === 'markdown' ? 'mark' : 'atom',
    tag: typeof render === 'string' ? render : undefined,
  }
  if (pattern === undefined) {
    demand(
      isMarker(open) && isMarker(close),
      'give a pattern, or open and close as strings with no white space',
    )
    Object.assign(syntax, { open, close })
    if (content === 'literal')
      Object.assign(syntax, {
        pattern: literalPattern(open, close),
        opens,
        accepts: open === close ? isFlanked : undefined,
      })
  } else {
    demand(pattern instanceof RegExp, 'pattern takes a RegExp')
    demand(
      open === undefined && close === undefined,
      'give a pattern, or open and close, but not both',
    )
    syntax.pattern = new RegExp(pattern, `${pattern.flags.replace(/[dgy]/g, '')}dg`)
    demand(''.search(syntax.pattern) < 0, 'pattern must not match an empty text')
  }
  return {
    name,
    syntax: [syntax],
    decorate: [decorateSyntax, options],
    toggle: toggleInline(syntax),
  }
}
