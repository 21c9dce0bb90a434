import { describe, expect, test } from 'vitest'
import { insert } from '@mdinput/text'
import { nestedDocument } from '../testing/nested'
import { show } from '../testing/notation'
import { readBlocks } from '../testing/read-blocks'
import { readmes, seeded } from '../testing/samples'
import { fit } from './fit'
import { fitsAsItIs } from './shape'

const SEED = Number(process.env.SEED ?? 1)
const RUNS = Number(process.env.RUNS ?? 1)

// What comes in is Armenian, so that it can be told from what was there.
const INCOMING = /\p{Script=Armenian}/u
const WORDS = ['աբ', 'գդ ե', 'զէ', 'ըթ ժի']
const INLINE = ['…', '…', '… **…**', '_…_', '[…](/x)', '![…](/x)', '`…`', '… | …']
const BLOCKS = [
  '¶',
  '¶',
  '¶\n¶',
  '## ¶',
  '- ¶',
  '- ¶\n  - ¶\n- ¶',
  '3. ¶\n4. ¶',
  '- [ ] ¶\n\n  ¶',
  '> ¶\n>\n> ¶',
  '```\n…\n\n  …\n```',
  '| … | … |\n| - | - |\n| … | … |',
  '<dl>\n…\n</dl>',
  '***\n¶',
]

function fragmentOf(random, markdown) {
  const pick = (all) => all[random(all.length)]
  const blocks = Array.from({ length: 1 + random(2) * random(3) }, () => pick(BLOCKS))
  if (!random(12)) blocks.push('~~~\n…')
  const text = blocks
    .join('\n\n')
    // Plain text within a line is as if typed, so its markers do what typed ones would.
    .replace(/¶/g, () => (markdown ? pick(INLINE) : pick(['…', '… | …'])))
    .replace(/…/g, () => pick(WORDS))
  return markdown ? text : pick(['', '', '', '\n']) + text + pick(['', '', '\n'])
}

/** Beside a letter or at either end of a line, and now and then a word is selected. */
function stateIn(source, random, markdown) {
  // Plain text is as if typed, and a letter typed against a span's marker can undo the span.
  const places = markdown
    ? /(?<=\p{L})|^|$/gmu
    : /(?<=\p{L})(?=[\p{L} ])|^(?![_*~$[])|(?<![_*~$\]\\])$/gmu
  const all = [...source.matchAll(places)]
  const from = all[random(all.length)].index
  const to = from + (random(5) ? 0 : /^\p{L}*(?=\p{L})|/u.exec(source.slice(from))[0].length)
  return { left: source.slice(0, from), selection: source.slice(from, to), right: source.slice(to) }
}

/** The letters that a reader sees, less those of the tags that come in. */
function letters(source) {
  const chars = readBlocks(source).chars.filter(({ char }) => char.length === 1)
  const seen = chars
    .map(({ char }) => char)
    .join('')
    .replace(/<\/?(dl|br|em|strong)>/g, (tag) => ' '.repeat(tag.length))
  return chars.filter((_, index) => /\p{L}/u.test(seen[index]))
}
const standing = ({ char, block, spans }) =>
  [char, block.type, block.level, block.path.map(({ kind }) => kind), spans].join(' ')

/** The first way in which a result breaks the rule, read by micromark. */
function judge(state, fragment, styler) {
  const { left, selection, right } = styler(state)
  const after = letters(left + selection + right)
  const kept = after.filter(({ char }) => !INCOMING.test(char)).map(standing)
  const marked = letters(state.left + state.selection.replace(/./g, 'ա') + state.right)
  const before = marked.filter(({ char }) => !INCOMING.test(char)).map(standing)
  const changed = before.findIndex((letter, index) => letter !== kept[index])
  if (changed >= 0) return `${before[changed]} became ${kept[changed]}`
  const came = after.filter(({ char }) => INCOMING.test(char)).map(({ char }) => char)
  if (came.join('') !== [...fragment].filter((char) => INCOMING.test(char)).join(''))
    return 'the incoming words are not all seen'
}

/** Text typed into an address, a label, a tag or a language's name is meant to change it. */
const isInMarkup = ({ left, right }) =>
  /(\]\([^)]*|\]\[[^\]]*|<[^>]*|\]: .*|```.*|~~~.*|&\w*|\[\^?\w*|(https?:|www\.|@)\S*)$/.test(
    left,
  ) || /^\S*(:\/\/|@)|^[^[\]]*\](?!\()/.test(right)

const real = readmes(500, 2500)
const sources = {
  'generated nested documents': [nestedDocument, 250],
  READMEs: [(random) => real[random(real.length)], 80],
}

describe.each(Object.keys(sources))('the text around keeps its structure in %s', (kind) => {
  const [next, count] = sources[kind]
  test.each([
    ['plain text', false],
    ['Markdown', true],
  ])(
    '%s',
    (_, markdown) => {
      const random = seeded(SEED + 77 * +markdown)
      const faults = []
      for (let tried = 0; tried < count * RUNS;) {
        const state = stateIn(next(random), random, markdown)
        const fragment = fragmentOf(random, markdown)
        if ((!markdown || state.selection) && isInMarkup(state)) continue
        tried++
        const { left, selection, right } = state
        const doc = {
          text: left + selection + right,
          from: left.length,
          to: (left + selection).length,
        }
        // As in the field, where such a paste is left to the browser.
        const styler =
          !markdown && fitsAsItIs(doc, fragment) ? insert(fragment) : fit(fragment, { markdown })
        const fault = judge(state, fragment, styler)
        const near = (state) =>
          show({ ...state, left: state.left.slice(-45), right: state.right.slice(0, 30) })
        if (fault)
          faults.push(
            [fault, near(state), fragment.replaceAll('\n', '⏎'), near(styler(state))].join('  ¦  '),
          )
      }
      expect(faults).toEqual([])
    },
    60_000 * RUNS,
  )
})

test.each([
  ['| a‸ | b |\n| - | - |', 'ա\nբ'],
  ['- ```\n  a‸\n  b\n  ```', 'ա\nբ'],
  ['# a‸b', 'ա\nբ'],
])('the judge faults a literal paste into %j', (marked, fragment) => {
  const [left, right] = marked.split('‸')
  expect(judge({ left, selection: '', right }, fragment, insert(fragment))).toMatch(/became/)
})
