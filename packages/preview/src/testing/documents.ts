import fc from 'fast-check'

const many = (count: number, line: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => line(index)).join('\n')

/** Lines and runs of lines whose meaning depends on their neighbours, or on the whole document. */
const SNIPPETS = [
  ...['text', 'more *text*', '# Title', '## Title', '===', '---', '* * *', '    indented', '  two'],
  ...[
    '- item',
    '* item',
    '1. one',
    '2. two',
    '-',
    '  - inner',
    '- [ ] task',
    '- [x] done',
    '> quote',
    '>',
  ],
  ...['```', '```js', '~~~', '  ```', '$$', '$x$', ':::note', ':::', '> [!TIP]', '==marked=='],
  ...[
    '[ref]',
    '![pic][ref]',
    '[ref]: /one',
    '[REF]: /two "t"',
    '> [other]: /o',
    '[other][]',
    '[to](#title)',
  ],
  ...['a[^n]', 'b[^m]', '[^n]: note', '[^m]: see[^n] [ref]', '[^n]: <b>again'],
  ...[
    '<div>',
    '</div>',
    '<details>',
    '</details>',
    '<b>',
    'x</b>',
    '<p>',
    '<!--',
    '-->',
    '<pre>',
    '</pre>',
  ],
  ...[
    '<table><tr><td>',
    '</td></tr></table>',
    '<img src="/i.png">',
    '<span>s</span>',
    '<a href="/a">',
  ],
  ...['<Foo>', '</Foo>', 'List<A>', '<script>', '</script>', '<?x', '?>', '$$a', 'b$$', '<td>'],
  ...['::: center', '{% user ana %}', ':tada:', '\\==', '---\na: 1\n---'],
  ...['a | b', '| a | b |\n|:-|-:|', '| 1 | [ref] |'],
  many(70, (i) => `- item ${i}`),
  many(30, (i) => `${i + 1}. [ ] step ${i}`),
  `| a | b |\n|-|:-:|\n${many(70, (i) => `| ${i} | x |`)}`,
]

const snippet = fc
  .tuple(fc.constantFrom(...SNIPPETS), fc.constantFrom('\n', '\n\n', '\n\n'))
  .map((parts) => parts.join(''))

export const documents: fc.Arbitrary<string> = fc
  .array(snippet, { minLength: 1, maxLength: 14, size: 'max' })
  .map((parts) => parts.join(''))

const edit = fc.record({
  at: fc.nat(1000),
  remove: fc.constantFrom(0, 0, 1, 2, 9, 40),
  insert: fc.oneof(snippet, fc.constantFrom('', 'x', '\n', ' ', '`', '[', '<')),
})

/** A document, then each state that some edits take it through. `placeOf` says where each one goes. */
const versions = <Edit extends { remove: number; insert: string }>(
  edits: fc.Arbitrary<Edit[]>,
  placeOf: (text: string, edit: Edit) => number,
): fc.Arbitrary<string[]> =>
  fc.tuple(documents, edits).map(([first, changes]) => {
    const states = [first]
    for (const change of changes) {
      const text = states.at(-1)!
      const from = placeOf(text, change)
      states.push(text.slice(0, from) + change.insert + text.slice(from + change.remove))
    }
    return states
  })

/** A few edits, anywhere. */
export const histories = versions(fc.array(edit, { minLength: 1, maxLength: 4 }), (text, { at }) =>
  Math.round((text.length * at) / 1000),
)

const key = fc.record({
  letter: fc.nat(),
  remove: fc.constantFrom(0, 0, 0, 1, 2),
  insert: fc.constantFrom(
    ...['', 'x', 'x', ' ', '*', '`', '[', ']', ']: /u', ':', '<', '>', '<b>', '</b>', '-->', '$'],
    ...['[^n]', '[ref]', '[to](#title)', '\\', '</pre>'],
  ),
})

/** Keys, each typed after a letter. */
export const typings = versions(
  fc.array(key, { minLength: 3, maxLength: 8 }),
  (text, { letter }) => {
    // By line first, or the long lists would get nearly every key.
    const lines = [...text.matchAll(/^.*[a-z].*$/gim)].filter(
      ([line], index) => !/ \d+\b/.test(line) || index % 10 === 0,
    )
    const line = lines[letter % lines.length]
    const letters = [...(line?.[0].matchAll(/[a-z]\W?/gi) ?? [])]
    const after = letters[(letter >> 8) % letters.length]
    return line && after ? line.index + after.index + after[0].length : 0
  },
)
