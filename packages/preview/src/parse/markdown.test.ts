import fc from 'fast-check'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import { unified } from 'unified'
import { expect, test } from 'vitest'
import { markdownSteps } from './markdown'

const LINES = [
  ...['text', 'a.b@c.example', 'see www.a.example/b_c, x_y@z.example', '', '', '>', '> a', '> - b'],
  ...['- a', '  b', '  - c', '1. a', '>   c', '===', '---', '```', '    code', '# a', '<div>'],
  ...['a | b', '-|-', ':-', '| a |', '> |-|', '> a|', '  |-|', '[a]: /b', '[a]', '[^n]: a', '-'],
]

/** Long enough for every shortcut to be taken. */
const PADDING = `${'> - a\n>\n'.repeat(30)}${'word '.repeat(200)}\n\n`

test("the shortcuts around micromark leave remark-gfm's tree as it is", () => {
  const [ours, plain] = [unified().use(markdownSteps([])), unified().use([remarkParse, remarkGfm])]
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...LINES), { maxLength: 150, size: 'max' }), (lines) => {
      const text = PADDING + lines.join('\n')
      expect(ours.parse(text)).toEqual(plain.parse(text))
    }),
    { seed: 16, numRuns: Number(process.env.RUNS ?? 25) },
  )
})
