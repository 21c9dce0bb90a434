// Seeded documents of lists and quotes within each other, in the many ways that people write them.
const WORDS = 'cat tea мир 引用 river plan done note oak sun'.split(' ')
const SPANS = ['**…**', '_…_', '~~…~~', '`…`', '[…](/u)', '[…][ref]', '[ref]', '$x_i*y$']

export function nestedDocument(random) {
  const pick = (all) => all[random(all.length)]
  const some = (most, make) => Array.from({ length: 1 + random(most) }, (_, index) => make(index))
  const words = () => some(3, () => pick(WORDS)).join(' ')
  const line = () =>
    some(2, () => (random(3) ? words() : pick(SPANS).replace('…', words()))).join(' ')
  const paragraph = () =>
    random(8)
      ? [line(), ...(random(3) ? [] : some(2, line))]
      : pick(SPANS.slice(0, 5)).replace('…', `${words()}\n${words()}`).split('\n')
  const prefixed = (lines, first, rest) =>
    lines.map((text, index) => (text || !index ? (index ? rest : first) + text : rest.trimEnd()))

  const list = (depth) => {
    const ordered = !random(2)
    const [sign, start, step] = [
      pick(ordered ? '..)' : '--*+'),
      pick([1, 1, 1, 3, 8]),
      +!!random(5),
    ]
    const [lead, gap, loose, tasks] = [
      pick(['', '', '', ' ']),
      pick([1, 1, 1, 2]),
      !random(4),
      !random(5),
    ]
    return some(4, (index) => {
      const marker = lead + (ordered ? start + index * step : '') + sign + ' '.repeat(gap)
      const lines = paragraph()
      if (tasks) lines[0] = pick(['[ ] ', '[x] ']) + lines[0]
      if (depth && !random(3)) {
        const children = list(depth - 1)
        lines.push(...(/^ ?[2-9]/.test(children[0]) ? [''] : []), ...children)
      }
      if (depth && !random(5)) lines.push('', ...block(depth - 1))
      return [
        ...(index && loose ? [''] : []),
        ...prefixed(lines, marker, ' '.repeat(marker.length)),
      ]
    }).flat()
  }
  const leaves = [
    paragraph,
    paragraph,
    paragraph,
    () => [`${pick(['#', '##', '###'])} ${line()}`],
    () => [line(), pick(['===', '---'])],
    () => ['```js', ...some(3, () => pick(['- ', '  ', '', '1. ']) + words()), '```'],
    () => some(2, () => `    ${words()}`),
    () => [
      `| ${words()} | ${line()} |`,
      '| - | :-: |',
      ...some(2, () => `| ${line()} | ${words()} |`),
    ],
    () => [pick(['***', '___'])],
    () => ['<div>', words(), '</div>'],
    () => ['$$', `- ${words()}`, '$$'],
  ]
  const block = (depth) => {
    const kind = depth ? random(5) : 0
    if (kind < 2) return pick(leaves)()
    return kind < 4 ? list(depth - 1) : prefixed(blocks(depth - 1, 2), '> ', '> ')
  }
  const blocks = (depth, most) =>
    some(most, () => block(depth)).reduce((all, next) =>
      // Parsers disagree on whether such a list can follow indented code.
      /^ {4}/.test(all.at(-1)) && /^[> ]*[2-9]/.test(next[0]) ? all : [...all, '', ...next],
    )
  const matter = random(10) ? [] : ['---', 'title: plan', 'tags:', '  - oak', '---', '']
  const note = random(8)
    ? []
    : ['', `[^n]: ${words()}`, '', ...prefixed(paragraph(), '    ', '    ')]
  const lines = [...blocks(3, 4), ...note]
  // Some people indent with tabs, and some leave a paragraph's later lines without their prefix.
  const habit = pick([
    (text) => text.replace(/^(?: {4})+/, (spaces) => '\t'.repeat(spaces.length / 4)),
    (text, index) =>
      /\p{L}$/u.test(lines[index - 1] ?? '') ? text.replace(/^[> ]+(?=\p{L})/u, '') : text,
    ...Array(4).fill((text) => text),
  ])
  return [...matter, ...lines.map(habit), '', '[ref]: /r', ''].join('\n')
}
