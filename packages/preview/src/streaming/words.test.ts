import { toHtml } from 'hast-util-to-html'
import remarkDirective from 'remark-directive'
import { beforeAll, describe, expect, test } from 'vitest'
import { nestedDocument } from '../../../core/src/testing/nested.js'
import { readmes, seeded } from '../../../core/src/testing/samples.js'
import { layout } from '../plugins/layout'
import { renderToHtml } from '../public'
import { finish, Renderer } from '../renderer'
import { everyPlugin } from '../testing/every-plugin'
import { ownSyntax } from '../testing/own-syntax'

const RUNS = Number(process.env.RUNS ?? 1)
const random = seeded(Number(process.env.SEED ?? 27))

/** `w` becomes a word that stands nowhere else. */
const PARTS = [
  ...[
    'w w',
    '**w** *w* ~~w~~ `w`',
    '# w _w_',
    '[w w](/u "t") w',
    '![x](/i.png) w',
    '[![x](/i.png)](/u) w',
    'w [1] w!',
  ],
  ...[
    '- w\n- !w\n- <b>w</b>\n  1. w',
    '- [ ] w\n- [x] w',
    '> [!TIP]\n> w',
    '> w\n> - w',
    'w\n===',
    'w &amp; w <br> w',
  ],
  ...[
    '| w | **w** |\n|-|:-|\n| w | *w* |',
    'w | w\n-|-\nw | `w`',
    '```js title="a"\nw\n\nw\n```',
    '    w',
    '---',
  ],
  ...[
    'w $a^2$ w',
    '$$\na\n$$',
    'w $HOME w $PATH',
    'w :tada: w',
    ':::tip\nw\n:::',
    '::: center\nw {color:red}w{color}\n:::',
  ],
  ...[
    'w {% user x %} w',
    '==w *w*== [[w w]] #1 w',
    ':::quiet\nw\n:::',
    '%%%\nw\n%%%',
    '<details>\n<summary>w</summary>\n\nw\n\n</details>',
  ],
  ...[
    'w[^1]\n\n[^1]: w',
    '[w][1]\n\n[1]: /u "t t"',
    '- `w|w` w\n- w',
    '<!-- x -->\nw',
    '<!-- x -->\nw\n\n<!-- x -->',
    'https://a.example/w w',
  ],
]

function generated() {
  let count = 0
  const word = () => `z${String(count++).replace(/\d/g, (digit) => 'abcdefghij'[digit])}z`
  const parts = Array.from({ length: 3 }, () => PARTS[random(PARTS.length)])
  return parts.join('\n\n').replace(/(?<![a-z])w(?![a-z])/g, word)
}

/** A formula gives its source, since KaTeX runs its letters together. */
const wordsIn = (node) =>
  node.data?.markup === undefined
    ? (node.value ?? node.children.map(wordsIn).join(''))
    : ` ${node.data.state} `

const textOf = ({ blocks }) => blocks.map(({ node }) => wordsIn(node)).join('\n')

const htmlOf = ({ blocks }) => blocks.map(({ node, spaced }) => spaced + toHtml(node)).join()

function countsOf(text, pattern) {
  const counts = new Map()
  for (const word of text.match(pattern) ?? []) counts.set(word, (counts.get(word) ?? 0) + 1)
  return counts
}

/** Streams a text, and gives the first step at which a word has gone. Only the finished text's words count. */
function firstLoss(text, options, pattern, step) {
  const final = countsOf(textOf(finish(new Renderer(options, 's').render(text))), pattern)
  const running = new Renderer(options, 's')
  let shown = new Map()
  for (let end = 1; end <= text.length; end += step()) {
    const arrived = text.slice(0, end)
    const now = finish(running.render(arrived, Infinity, true))
    const first = finish(new Renderer(options, 's', { once: true }).render(arrived, Infinity, true))
    if (htmlOf(now) !== htmlOf(first)) return { arrived, fault: 'a first render differs' }
    const counts = countsOf(textOf(now), pattern)
    for (const [word, count] of shown)
      if ((counts.get(word) ?? 0) < Math.min(count, final.get(word) ?? 0))
        return { arrived: arrived.slice(-200), word }
    // The last word may be the beginning of a longer one.
    shown = /\p{L}$/u.test(arrived) ? shown : counts
  }
}

const plugins = [...ownSyntax, ...everyPlugin(), layout()]
beforeAll(() => renderToHtml('$x$', { plugins }))

describe.each([
  ['with no plugins', {}, 25],
  ['with every plugin', { plugins }, 25],
  ['with a remark plugin', { remarkPlugins: [() => () => undefined] }, 10],
  ['with the fallback', { plugins, remarkPlugins: [remarkDirective] }, 6],
])('%s, no word that has been shown disappears', (_, given, runs) => {
  const options = { ...given, highlight: false }

  test('from generated answers, letter by letter', () => {
    for (let run = 0; run < runs * RUNS; run++)
      expect(firstLoss(generated(), options, /z[a-j]+z/g, () => 1)).toBeUndefined()
  })

  test('nor does a label that is defined further on ever show', () => {
    const text = '[![alt][badge]][site] [**a**][site] b[^note] m[i][j] [1][2]\n\nmore'
    const shown = (streaming) =>
      textOf(finish(new Renderer(options, 's').render(text, Infinity, streaming)))
    expect(shown(true)).toBe('[] [a] b m[i][j] [1][2]\nmore')
    expect(shown(false)).toContain('[a][site] b[^note]')
  })

  test('from nested lists and READMEs, a few letters at a time', () => {
    const texts = readmes(500, 2500)
    for (let run = 0; run < (runs / 5) * RUNS; run++)
      for (const text of [nestedDocument(random).slice(0, 600), texts[random(texts.length)]])
        expect(firstLoss(text, options, /\p{L}{3,}/gu, () => 1 + random(25))).toBeUndefined()
  })
})
