import { createDialect } from '@mdinput/core'
import { Memory } from '@mdinput/text'
import { micromark } from 'micromark'
import { gfm, gfmHtml } from 'micromark-extension-gfm'
import { expect, test } from 'vitest'
import { seeded } from '../../../../core/src/testing/samples'
import { ownSyntax } from '../../../../preview/src/testing/own-syntax'
import type { Run } from '../model'
import { writeInline } from './inline'

const SEED = Number(process.env.SEED ?? 1)
const RUNS = Number(process.env.RUNS ?? 1)

const BITS = [
  ...['a', 'bc', 'de f', ' ', ' ', ' g ', '明', '：', '1', '.', ',', ':', '(', ')', '"', '\n'],
  ...['*', '**', '_', '~~', '`', '[', ']', '<', '>', '\\', '&', '&amp;', '!', '#', '-', '<b>'],
]
const SPANS = ['strong', 'em', 'del', '](/x)']

/** Each character that shows, and for a letter its look. */
const seen = (text: string, look: string[]): string[] =>
  [...text.replace(/\s/g, '')].map((char) =>
    /[\p{L}\p{N}]/u.test(char) ? `${char} ${[...new Set(look)].sort()}` : char,
  )

const rendered = (node: Node, look: string[] = []): string[] =>
  node instanceof Text
    ? seen(node.data, look)
    : [...node.childNodes].flatMap((child) =>
        rendered(child, /^(P|DIV|#text)$/.test(child.nodeName) ? look : [...look, child.nodeName]),
      )

test(
  'any runs of text render as they looked, with no entity written for a letter',
  () => {
    const random = seeded(SEED)
    const faults: string[] = []
    for (let count = 0; count < 600 * RUNS; count++) {
      const runs = Array.from({ length: 1 + random(4) }, (): Run => ({
        text: Array.from({ length: 1 + random(3) }, () => BITS[random(BITS.length)]).join(''),
        spans: SPANS.filter(() => !random(4)),
        kind: random(8) ? undefined : 'code',
      }))
      const meant = runs.flatMap(({ text, spans, kind }) =>
        seen(
          text,
          [...spans, ...(kind ? [kind] : [])].map((span) =>
            span[0] === ']' ? 'A' : span.toUpperCase(),
          ),
        ),
      )
      const markdown = writeInline(runs, 'paragraph', { markers: {}, text: '' })
      const root = document.createElement('div')
      root.innerHTML = micromark(markdown, {
        allowDangerousHtml: true,
        extensions: [gfm()],
        htmlExtensions: [gfmHtml()],
      })
      if (String(rendered(root)) !== String(meant) || /&#\w+;/.test(markdown))
        faults.push(
          `${runs.map(({ text, spans }) => `${text} ‹${spans}›`).join('')} gave ${markdown}`,
        )
    }
    expect(faults).toEqual([])
  },
  20_000 * RUNS,
)

test("the markers of an app's syntax get a backslash where they would pair up", () => {
  const runs = [{ text: '==a== [[b]] c == d #1', spans: [] }]
  const writing = { markers: { bullet: '-', emphasis: '_', strong: '**' }, text: '' }
  const memory = new Memory(createDialect({ plugins: ownSyntax }))
  expect(memory.withParseCache(() => writeInline(runs, 'paragraph', writing))).toBe(
    '\\==a== \\[[b]] c == d #1',
  )
})
