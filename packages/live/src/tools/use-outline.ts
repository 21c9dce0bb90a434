'use client'
import { blockTree, headingLevel, inlineRange, tokenize } from '@mdinput/core'
import { listen } from '@mdinput/dom'
import type { OutlineSource } from '@mdinput/editor'
import type { Heading } from '@mdinput/preview'
import type { FieldHost } from '@mdinput/react'
import { lastWhere } from '@mdinput/text'
import { withAct } from '@mdinput/ui'
import { useEffect, useMemo, useState } from 'react'

/** In milliseconds. */
const PAUSE = 200
/** In pixels: the room left above a heading that is jumped to. */
const MARGIN = 16

const headingsIn = (text: string): Heading[] => {
  const headings: Heading[] = []
  blockTree(text).iterate({
    enter({ node }) {
      const level = headingLevel(node)
      if (!level) return
      const { from, to } = inlineRange(node)!
      const words = tokenize(text.slice(from, to), 0, text).map(({ kind, text }) =>
        kind === 'text' || kind === 'sign'
          ? text.replace(/^\\(?=.$)/, '')
          : text[0] === '\n'
            ? ' '
            : '',
      )
      headings.push({ level, text: words.join('').trim(), offset: node.from, id: '' })
    },
  })
  return headings
}

/** The text's headings while `listed`, and the way to them in either view. */
export function useOutline(host: FieldHost, listed: boolean): [Heading[], OutlineSource] {
  const { field } = host
  const { surface } = host
  const { value } = field.state
  const [settled, settle] = useState<string>()
  useEffect(() => {
    if (!listed) return settle(undefined)
    const timer = setTimeout(() => withAct(() => settle(value)), PAUSE)
    return () => clearTimeout(timer)
  }, [listed, value])
  const text = listed ? (settled ?? value) : ''
  const headings = useMemo(
    () => (text ? field.memory.withParseCache(() => headingsIn(text)) : []),
    [field, text],
  )
  const source = useMemo(
    (): OutlineSource => ({
      headingInView() {
        const top = surface.positionAt(4 * MARGIN)
        const lineEnd = field.state.value.indexOf('\n', top) >>> 0
        return Math.max(
          0,
          lastWhere(headings.length, (at) => headings[at]!.offset <= lineEnd),
        )
      },
      jumpTo({ offset }) {
        surface.focus()
        field.dispatch({ change: [], selection: [[offset, offset]], origin: 'command' })
        surface.scrollTo(field.state.selectionEnd, MARGIN)
      },
    }),
    [field, surface, headings],
  )
  const { scroller } = surface
  useEffect(
    () => (listed && scroller ? listen(scroller, { scroll: () => source.onMove?.() }) : undefined),
    [listed, scroller, source],
  )
  return [headings, source]
}
