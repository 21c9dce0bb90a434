import { parser } from '@lezer/markdown'
import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { root } from '../../scripts/source-aliases.mjs'

const READMES = [
  'micromark/readme.md',
  'jsdom/README.md',
  'unified/readme.md',
  'katex/README.md',
  'remark-gfm/readme.md',
  'eslint/README.md',
  'vfile/readme.md',
  'yaml/README.md',
  'mdast-util-to-hast/readme.md',
]

const installed = (path) =>
  readFileSync(resolve(root, 'node_modules', path), 'utf8').replaceAll('\r', '')

const readmes = () => READMES.map(installed).join('\n')

function fill(text, length) {
  const repeated = text.repeat(Math.ceil(length / text.length))
  return repeated.slice(0, repeated.lastIndexOf('\n', length) + 1)
}

/** The lines of the READMEs' paragraphs, with their inline markup, that cannot start a block. */
function proseLines() {
  const text = readmes()
  return parser
    .parse(text)
    .topNode.getChildren('Paragraph')
    .flatMap(({ from, to }) => text.slice(from, to).split('\n'))
    .filter((line) => /^[a-z]/i.test(line))
}

/** The first end of a word past the middle that lies directly in a `block` node. */
function withCaret(text, block = 'Paragraph') {
  const tree = parser.parse(text)
  const words = /(?<= [a-z]{3,})(?= [a-z]{3,})/g
  words.lastIndex = text.length >> 1
  for (const { index } of text.matchAll(words)) {
    if (tree.resolveInner(index).name === block) return { text, caret: index }
  }
  throw new Error(`The second half of a document has no ${block} to type in.`)
}

const real = (length) => () => withCaret(fill(readmes(), length))
const prose = (format) => fill(proseLines().map(format).join(''), 100_000)
const paragraph = () => prose((line) => `${line}\n`)
const code = () => fill(installed('prismjs/prism.js').replaceAll('```', ''), 100_000)

/** JavaScript, with the caret at the end of the first statement past the middle. */
const program = (length) => () => {
  const text = fill(installed('prismjs/prism.js'), length)
  return { text, caret: text.indexOf(');\n', length >> 1) + 2 }
}

export const PROGRAMS = {
  'code-10k': { title: '10 kB', make: program(10_000) },
  'code-100k': { title: '100 kB', make: program(100_000) },
  'code-1m': { title: '1 MB', make: program(1_000_000), huge: true },
}

export const TYPICAL = {
  '10k': { title: '10 kB', make: real(10_000) },
  '100k': { title: '100 kB', make: real(100_000) },
  '1m': { title: '1 MB', make: real(1_000_000), huge: true },
  list: { title: 'One list', make: () => withCaret(prose((line) => `- ${line}\n`)) },
  fence: { title: 'One fence', make: () => withCaret(`~~~js\n${code()}~~~\n`, 'CodeText') },
  paragraph: { title: 'One paragraph', make: () => withCaret(paragraph()) },
  // Past the length that editors colour, so there are no colours to wait for.
  line: {
    title: 'One line',
    make: () => ({ ...withCaret(paragraph().replaceAll('\n', ' ')), plain: true }),
  },
}

/** What is repeated to make a line of 19,000 characters, just under the length that is always plain. */
const MARKERS = {
  stars: '*a ',
  closers: 'a* and ',
  spans: '**a** and so on ',
  tildes: '~~a',
  bold: '**',
  underscores: '_',
  brackets: '[',
  links: '[a](',
  references: '[a] or so ',
  backticks: '`',
  code: '`a` ',
  dollars: '$a ',
  formulas: '$a$ ',
  quotes: '> ',
  bullets: '- ',
  tags: '<a ',
}

function markerLine(unit) {
  const half = unit.repeat(9500 / unit.length)
  // The heading has the colours to wait for.
  const before = `# Markers\n\n${half}`
  return { text: `${before}${half}\n`, caret: before.length }
}

export const MARKER_LINES = {
  ...Object.fromEntries(
    Object.entries(MARKERS).map(([name, unit]) => [
      name,
      { title: `\`\` "${unit}" \`\``, make: () => markerLine(unit) },
    ]),
  ),
  // Nearly the most that a line this long can hold and keep its colours.
  sparse: { title: '70 bold words', make: () => markerLine(`**bold** ${'word '.repeat(52)}`) },
}

function numberedList(length) {
  const text = Array.from({ length }, (_, at) => `${at + 1}. One more item\n`).join('')
  // Every item after the second has to be numbered anew.
  return { text, caret: text.indexOf('\n3.') }
}

export const LISTS = {
  '500-items': { title: '500 items', make: () => numberedList(500) },
  '5000-items': { title: '5,000 items', make: () => numberedList(5000) },
}

/** Paragraphs of the READMEs. Every fourth comment has a list too, and every twentieth some code. */
function comments() {
  const paragraphs = readmes()
    .split('\n\n')
    .filter((block) => /^[A-Z][^<[]{60,400}$/.test(block))
  const extras = [
    '\n\n- run `npm test`\n- **then** see [the log](/log)',
    '\n\n```js\nconst a = f(1)\n```',
  ]
  const extraFor = (at) => (at % 4 === 0 ? extras[0] : at % 20 === 1 ? extras[1] : '')
  return {
    text: Array.from({ length: 200 }, (_, at) => paragraphs[at % paragraphs.length] + extraFor(at)),
  }
}

export const DOCUMENTS = {
  ...TYPICAL,
  ...MARKER_LINES,
  ...LISTS,
  ...PROGRAMS,
  '20k': { title: '20 kB', make: real(20_000) },
  '200k': { title: '200 kB', make: real(200_000) },
  comments: { title: '200 comments', make: comments },
}

const made = new Map()

export function documentNamed(name) {
  if (!made.has(name)) made.set(name, DOCUMENTS[name].make())
  return made.get(name)
}
