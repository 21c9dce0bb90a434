import { seeded } from '../../../core/src/testing/samples.js'
import { anchorAt, findAnchor } from '../comments/anchor'

// The judge gives each character a number, and so knows where the quoted ones are after any edit.

const lineAround = (text, at) => [
  text.lastIndexOf('\n', at - 1) + 1,
  text.indexOf('\n', at) + 1 || text.length,
]

/** One edit: a line is removed or moved, or words from elsewhere are typed. Half are near `aim`. */
function edit({ text, ids }, aim, source, random) {
  const near = Math.max(0, Math.min(text.length, aim - 80 + random(160)))
  const at = random(2) ? near : random(text.length)
  const kind = random(4)
  const splice = (from, to, inserted = '', own = Array(inserted.length).fill(-1)) => {
    text = text.slice(0, from) + inserted + text.slice(to)
    ids = [...ids.slice(0, from), ...own, ...ids.slice(to)]
  }
  if (kind < 2) {
    const [from, to] = lineAround(text, at)
    const [line, own] = [text.slice(from, to), ids.slice(from, to)]
    splice(from, to)
    const [place] = lineAround(text, random(text.length))
    if (kind) splice(place, place, line, own)
  } else {
    const from = text.indexOf(' ', at) + 1
    const to = kind === 2 ? from : Math.max(from, text.indexOf(' ', from) + 1)
    const start = source.indexOf(' ', random(source.length)) + 1
    splice(from, to, `${source.slice(start, start + 2 + random(40))} `)
  }
  return { text, ids }
}

/**
 * Anchors runs of one to six words, makes five edits, and looks for each anchor again.
 * `kept` quotes are still whole, and `calm` ones also have the 50 characters on each side.
 */
export function judgeAnchors(texts, tries) {
  const random = seeded(1)
  const result = { cases: 0, kept: 0, found: 0, calm: 0, foundCalm: 0, wrong: [] }
  texts.forEach((text, index) => {
    const words = [...text.matchAll(/\w+/g)]
    for (let count = 0; count < tries && words[6]; count++) {
      const first = random(words.length - 6)
      const last = words[first + (random(2) ? 0 : random(6))]
      const [from, to] = [words[first].index, last.index + last[0].length]
      let edited = { text, ids: Array.from(text.split(''), (_, at) => at) }
      for (let step = 0; step < 5; step++) edited = edit(edited, from, texts.at(index - 1), random)
      const range = findAnchor(edited.text, anchorAt(text, from, to))
      const at = edited.ids.indexOf(from)
      const isKept =
        at >= 0 &&
        edited.ids.slice(at, at + to - from).filter((id, offset) => id === from + offset).length ===
          to - from
      const isOwn =
        range && edited.ids.slice(range.from, range.to).some((id) => from <= id && id < to)
      const around = edited.ids.slice(Math.max(0, at - 50), at + to - from + 50)
      const isCalm = isKept && around.every((id, offset) => id === around[0] + offset)
      result.cases++
      result.calm += isCalm
      result.foundCalm += Boolean(isCalm && isOwn)
      result.kept += isKept
      result.found += Boolean(isKept && isOwn)
      if (range && !isOwn)
        result.wrong.push({
          was: text.slice(from - 40, to + 40),
          quote: text.slice(from, to),
          is: edited.text.slice(range.from - 40, range.to + 40),
        })
    }
  })
  return result
}
