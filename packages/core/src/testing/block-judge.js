// The rule of block commands and keys, as checks on what micromark reads before and after.
import { readBlocks } from './read-blocks.js'

const TYPED = 'Ѫ'
const isProse = ({ type }) => type === 'paragraph' || type === 'heading'
const count = ({ path }, test) => path.filter(test).length
const depth = (block) => count(block, ({ item }) => item)
const quotes = (block) => count(block, ({ kind }) => kind === 'blockquote')
const typeOf = ({ type, level }) => type + (level ?? '')
const listOf = ({ path }) => {
  const inner = path.at(-1)
  return inner?.item && (inner.node.checked === null ? inner.kind : 'task')
}
const placeOf = (block) => `${typeOf(block)} ${block.path.map(({ kind }) => kind)} ${listOf(block)}`
const listedAs = (block) => `${typeOf(block)} ${depth(block)}`
const more = (type, { before, after }) =>
  [after, before]
    .map(({ blocks }) => blocks.filter((block) => block.type === type).length)
    .reduce((a, b) => a - b)

const list = (kind) => ({
  asked({ touched, before, after }) {
    const prose = touched.filter(([old]) => isProse(old))
    const had = prose[0] && prose.every(([old]) => listOf(old) === kind)
    if (had && prose.every(([old, now]) => depth(now) < depth(old))) return true
    // Text in such a list that is no item of its own becomes one.
    return prose.every(([, now]) => listOf(now) === kind) && (!had || after.items > before.items)
  },
})

const kept = ({ touched }) => touched.every(([old, now]) => placeOf(old) === placeOf(now))

const shifted = (way) => ({
  where: (block) => depth(block) && isProse(block),
  asked: ({ touched }) =>
    touched.every(
      ([old, now]) => old.type === now.type && [0, way].includes(depth(now) - depth(old)),
    ),
})

const newLine = {
  caret: true,
  types: true,
  where: (block) => isProse(block) && (block.type === 'paragraph' || block.first === block.last),
  asked: ({ touched, typed }) =>
    touched.every(
      ([old, now]) =>
        isProse(now) && [now, typed ?? now].every(({ path }) => path.length === old.path.length),
    ),
}

/**
 * What each must do to the blocks that it touches. `where` is the kind of block that the selection
 * starts and ends in, for a key that elsewhere is only a character.
 */
export const BLOCK_RULES = {
  bulletList: list('bullet'),
  orderedList: list('ordered'),
  taskList: list('task'),
  toggleTask: { where: (block) => listOf(block) === 'task', asked: kept },
  cycleHeading: {
    asked({ touched }) {
      const prose = touched.filter(([old]) => isProse(old))
      const level = prose[0]?.[0].level ?? 0
      const next = level < 4 ? `heading${Math.max(2, level + 1)}` : 'paragraph'
      return prose.every(([, now]) => typeOf(now) === next)
    },
  },
  quote: {
    lifts: true,
    asked({ touched }) {
      const body = touched.filter(([old]) => old.type !== 'yaml')
      const removed = body.every(([old, now]) => quotes(now) === quotes(old) - 1)
      const added =
        body.every(([, now]) => quotes(now)) && body.some(([old, now]) => quotes(now) > quotes(old))
      return body.every(([old, now]) => old.type === now.type) && (removed || added)
    },
  },
  codeBlock: {
    literal: true,
    asked: ({ touched, fenced }) =>
      fenced || touched.every(([old]) => /code|math|yaml/.test(old.type)),
  },
  divider: { asked: (seen) => kept(seen) && Math.abs(more('thematicBreak', seen)) === 1 },
  table: { asked: (seen) => kept(seen) && (more('table', seen) === 1 || seen.inTable) },
  footnote: {
    types: true,
    where: (block) => isProse(block) || block.type === 'table',
    asked: (seen) => kept(seen) && seen.after.references === seen.before.references + 1,
  },
  enter: newLine,
  softBreak: newLine,
  backspace: {
    lifts: true,
    caret: 'text start',
    where: (block) => isProse(block) && (block.path[0] || block.level),
    asked: ({ touched }) =>
      touched.every(([old, now]) => isProse(now) && placeOf(old) !== placeOf(now)),
  },
  indent: shifted(1),
  outdent: { ...shifted(-1), lifts: true },
  moveLineUp: { moves: true },
  moveLineDown: { moves: true },
}

/** Keys, which may decline and so leave the press to the browser. */
const KEYS = /^(enter|softBreak|backspace|indent|outdent|move)/

const lineOf = (source, at) => source.slice(0, at).split('\n').length

/** A caret or a selection of up to a few lines, anywhere that the rule speaks of. */
export function pickRange(name, source, { blocks }, random) {
  const { where, caret } = BLOCK_RULES[name]
  const apt = where ? blocks.filter(where) : blocks
  if (!apt[0]) return
  const index = random(apt.length)
  const within = ({ node: { position } }) =>
    position.start.offset + random(position.end.offset - position.start.offset + 1)
  if (caret === 'text start') {
    const from = apt[index].node.children[0]?.position?.start.offset
    return from && { from, to: from }
  }
  let from = within(apt[index])
  // Markers and blank lines are places too.
  if (!where && !random(4)) from = Math.max(0, apt[index].node.position.start.offset - random(6))
  const last = apt[Math.min(apt.length - 1, index + random(3))]
  const to = caret || random(2) ? from : within(last)
  return { from: Math.min(from, to), to: Math.max(from, to) }
}

const sorted = (chars) =>
  chars
    .map(({ char, spans, block }) => char + spans + placeOf(block))
    .sort()
    .join()

/** Pairs each character with its successor. In a new or former fence, markup counts as text too. */
function align(before, after, blocks, literal) {
  if (!literal) return before.length === after.length && before.map((char, at) => [char, after[at]])
  const shift = after.length - before.length
  return before.map((char, at) => [
    char,
    after[char.block.first < blocks[0]?.first ? at : at + shift],
  ])
}

/** What is wrong with a command's result, '' if nothing, and undefined if the rule is silent. */
export function judgeBlocks(name, styler, source, before, { from, to }) {
  const rule = BLOCK_RULES[name]
  const state = {
    left: source.slice(0, from),
    selection: source.slice(from, to),
    right: source.slice(to),
  }
  const next = styler(state)
  if (next === state && KEYS.test(name)) return
  const selected = source.slice(from, to)
  const first = lineOf(source, from + (/^\n./s.test(selected) ? 1 : 0))
  const last = Math.max(first, lineOf(source, to - (selected.endsWith('\n') ? 1 : 0)))
  const blocks = before.blocks.filter((block) => block.first <= last && first <= block.last)
  // A definition that becomes code defines nothing, which is what was asked.
  if (rule.literal && blocks.some(({ type }) => type === 'definition')) return
  // What matters of an empty line is how it reads once the writer types on it.
  const types =
    (rule.types && /^ *(\n|$)/.test(next.right)) || (!blocks[0] && /List|Heading|quote/.test(name))
  const after = readBlocks(next.left + (types ? TYPED : '') + next.selection + next.right)
  const typed = after.chars.find(({ char }) => char === TYPED)?.block
  const chars = after.chars.filter(({ char }) => char !== TYPED)
  if (before.inOrder && !after.inOrder) return 'the numbers are out of order'
  if (rule.moves) return sorted(before.chars) === sorted(chars) ? '' : 'a moved block changed'

  const isNear = ({ block }) => blocks.includes(block)
  const pairs = align(before.chars, chars, blocks, rule.literal && blocks[0])
  if (!pairs) return 'characters came or went'
  // The rest of a touched item or footnote goes where that goes.
  const items = blocks.map(({ path }) => path.findLast(({ kind }) => kind !== 'blockquote')?.node)
  const follows = ({ path }) => path.some(({ node }) => items.includes(node))
  // An item cannot go on after a child has left it, or left its quote.
  const shares = ({ path }) =>
    path.some((box) => box.item && blocks.some((block) => block.path.includes(box)))
  const lines = source.split('\n')
  const touched = []
  for (const [at, [old, now]] of pairs.entries()) {
    if (rule.literal && isNear(old)) continue
    if (old.char !== now?.char) return 'characters came or went'
    if (old.spans !== now.spans) return 'a span changed'
    // To micromark the marker of an alert is text, but a command on it would undo the alert.
    if (/^> \[![A-Z]+\]/.test(lines[old.line - 1])) continue
    if (isNear(old)) {
      if (old.block.type !== 'paragraph' || (first <= old.line && old.line <= last))
        touched.push([old.block, now.block])
      else if (!isProse(now.block)) return 'the rest of a paragraph changed its type'
      continue
    }
    const describe = follows(old.block)
      ? typeOf
      : rule.lifts && shares(old.block)
        ? listedAs
        : placeOf
    if (describe(old.block) !== describe(now.block)) return 'another block changed'
    const [oldBefore, nowBefore] = pairs[at - 1] ?? []
    if (
      nowBefore &&
      !(rule.literal && isNear(oldBefore)) &&
      (oldBefore.block === old.block) !== (nowBefore.block === now.block)
    )
      return 'another block was joined or cut'
  }
  const near = before.chars.filter(isNear)
  const code = after.chars.filter(({ block }) => block.type === 'code').length
  const seen = {
    before,
    after,
    typed,
    touched: rule.literal ? near.map(({ block }) => [block]) : touched,
    fenced: code > before.chars.filter(({ block }) => block.type === 'code').length,
    inTable: blocks.length === 1 && blocks[0].type === 'table',
  }
  if (rule.literal && !blocks.every(({ type }) => type === 'code')) {
    const letters = (all) => all.map(({ char }) => char).filter((char) => /\p{L}/u.test(char))
    const now = letters(chars)
    let at = 0
    if (!letters(before.chars).every((letter) => (at = now.indexOf(letter, at) + 1)))
      return 'letters went'
  }
  return rule.asked(seen) ? '' : 'it did not do what was asked'
}

/** Tries a command `count` times, and gives the misses. */
export function tryBlocks(name, styler, nextSource, random, count) {
  const misses = []
  for (let done = 0; done < count;) {
    const source = nextSource()
    const before = readBlocks(source)
    for (let tries = 0; tries < 3 && done < count; tries++) {
      const range = pickRange(name, source, before, random)
      const fault = range ? judgeBlocks(name, styler, source, before, range) : undefined
      if (fault !== undefined) done++
      if (fault) misses.push({ fault, source, ...range })
    }
  }
  return misses
}
