import { atMost, ms, printTable, times } from '../rig/report.mjs'

/** "About ten times". A cost that grew with the square of the length would be a hundred. */
const LIMIT = 15

/** What begins a text, what is repeated to fill it, and what ends it. */
const SHAPES = {
  'A quote with unmarked lines': ['> a\n', 'word\n'],
  'An item with unmarked lines': ['> - a\n', 'word\n'],
  'A long quote': ['', '> a\n>\n'],
  'Short lists in a quote': ['', '> - a\n>\n> b\n>\n'],
  'A long nested list': ['- a\n', '  - b\n'],
  'Underlined headings in an item': ['- a\n', '  b\n  ===\n'],
  'A table': ['a|b\n-|-\n', 'c|d\n'],
  'Open brackets': ['', '[a '],
  'Open emphasis': ['', '*a '],
  'Tags that are not allowed': ['', 'at Object.<anonymous> (a.js:1)\n'],
  'Comments with no end': ['', '<!-- a\n\n'],
  'Blocks in an open div': ['<div>\n\n', 'a <b>b</b>\n\n'],
  'Equal headings': ['', '# a\n'],
}

/** Each passes the limit on depth. */
const REFUSED = {
  Bullets: ['', '- ', 'a'],
  Numbers: ['', '1. ', 'a'],
  'Quotes and bullets': ['', '> * ', 'a'],
  Divs: ['', '<div>'],
}

const fill = ([start, unit, end = ''], length) => start + unit.repeat(length / unit.length) + end

/** renderToHtml on texts that are made to be slow. */
export async function shapes(_lab, flags) {
  if (!flags.wanted('mdpreview')) return []
  const { renderToHtml } = await import('../../../dist/preview.js')
  async function fastest(text) {
    const samples = []
    while (samples.length < Math.min(flags.rounds, 4)) {
      const start = performance.now()
      await renderToHtml(text)
      samples.push(performance.now() - start)
    }
    return Math.min(...samples)
  }

  const rows = []
  const targets = []
  const prose = await fastest(fill(['', 'Some plain words.\n\n'], 100_000))
  for (const [title, shape] of Object.entries({ ...SHAPES, ...REFUSED })) {
    const large = await fastest(fill(shape, 100_000))
    const small = await fastest(fill(shape, 10_000))
    const isRefused = title in REFUSED
    rows.push([isRefused ? `${title}, refused` : title, ms(small), ms(large), times(large / small)])
    targets.push(
      ...(isRefused
        ? atMost(
            `Refusing 100 kB of ${title.toLowerCase()}, against showing prose`,
            large / prose,
            0.5,
          )
        : atMost(`${title}, 100 kB against 10 kB`, large / small, LIMIT)),
    )
  }
  printTable(
    'Hard shapes',
    'Milliseconds of renderToHtml in Node, the fastest of a few runs.',
    ['Shape', '10 kB', '100 kB', 'Growth'],
    rows,
  )
  return targets
}
