import { fromMarkdown } from 'mdast-util-from-markdown'
import { gfmFromMarkdown } from 'mdast-util-gfm'
import { gfmTable } from 'micromark-extension-gfm-table'
import { expect, test } from 'vitest'
import { readmes } from '../testing/samples.js'
import { sectionsIn } from './sections'

const bodies = (text) =>
  sectionsIn(text, 0, text.length).map(({ headEnd, to }) => text.slice(headEnd + 1, to))

test.each([
  ['# A\n\na\n\n## B\n\nb\n\n# C\n# D', ['\na\n\n## B\n\nb', '\nb']],
  ['A\n=\na\n```\n# no\n```\n\n', ['a\n```\n# no\n```']],
  ['- a\n  more\n  - b\n- c', ['  - b']],
  ['> # A\n> a\n>\n> # B\n\nout', ['> a']],
  ['# A\n<b>\n</b>', ['<b>\n</b>']],
])('the sections of %j', (text, expected) => expect(bodies(text)).toEqual(expected))

/** By micromark's tree: the last lines of each section's head and body. */
function judged({ type, children = [] }) {
  const end = (node) => node.position.end.line
  const own = type === 'listItem' && children[1] ? [[end(children[0]), end(children.at(-1))]] : []
  return own.concat(
    children.flatMap((node, index) => {
      const rest = children.slice(index + 1)
      const stop = rest.findIndex((next) => next.type === 'heading' && next.depth <= node.depth)
      const last = node.type === 'heading' && rest.slice(0, stop < 0 ? undefined : stop).at(-1)
      return [...(last ? [[end(node), end(last)]] : []), ...judged(node)]
    }),
  )
}

test("in READMEs they are those of micromark's tree", () => {
  for (const text of readmes(1000, 12_000).slice(0, 60)) {
    const lines = text.split('\n')
    const lineOf = (at) => text.slice(0, at).split('\n').length
    const filled = (line) => (/[^\s>]/.test(lines[line - 1]) ? line : filled(line - 1))
    const tree = fromMarkdown(text, {
      extensions: [gfmTable()],
      mdastExtensions: [gfmFromMarkdown()],
    })
    expect(
      sectionsIn(text, 0, text.length).map(({ headEnd, to }) => [lineOf(headEnd), lineOf(to)]),
    ).toEqual(judged(tree).map((pair) => pair.map(filled)))
  }
})
