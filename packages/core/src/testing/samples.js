import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'

const STORE = resolve(import.meta.dirname, '../../../../node_modules/.pnpm')

const nameOf = (entry) => /^@?[^@]+/.exec(entry)[0].replace('+', '/')

const readmeIn = (entry) =>
  ['README.md', 'readme.md']
    .map((file) => join(STORE, entry, 'node_modules', nameOf(entry), file))
    .find(existsSync)

function textsOf(paths, least, most) {
  const texts = paths.map((path) => readFileSync(path, 'utf8').replace(/\r\n?/g, '\n'))
  return [...new Set(texts)].filter(({ length }) => least <= length && length <= most)
}

/** The READMEs of all installed packages, for a score. They change with every dependency. */
export const installedReadmes = (least, most) =>
  textsOf(readdirSync(STORE).sort().map(readmeIn).filter(Boolean), least, most)

/** The READMEs of a named list of packages, for a test. Other dependencies do not change its cases. */
export function readmes(least, most) {
  const entries = readdirSync(STORE).sort()
  const names = readFileSync(join(import.meta.dirname, 'readme-packages.txt'), 'utf8').match(/\S+/g)
  const paths = names.map((name) => {
    const entry = entries.find((each) => nameOf(each) === name)
    const path = entry && readmeIn(entry)
    if (!path)
      throw new Error(`${name} has no installed README. Replace it in readme-packages.txt.`)
    return path
  })
  return textsOf(paths, least, most)
}

/** The README of the newest installed version of one package. */
export const readmeOf = (name) =>
  textsOf(
    [
      readmeIn(
        readdirSync(STORE)
          .sort()
          .findLast((each) => nameOf(each) === name),
      ),
    ],
    0,
    Infinity,
  )[0]

/** A seeded source of whole numbers below a limit. */
export const seeded = (seed) => (limit) => {
  seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0
  return Math.floor((seed / 2 ** 32) * limit)
}

const touch = (a, b) => a && b && a.offset + a.char.length === b.offset

/** Whether the letters from `first` to `last` make each kind of selection. */
export const KINDS = {
  'whole words': (all, first, last) =>
    all[first].span === all[last].span &&
    !touch(all[first - 1], all[first]) &&
    !touch(all[last], all[last + 1]),
  'parts of words': (all, first, last) =>
    all[first].span === all[last].span &&
    (touch(all[first - 1], all[first]) || touch(all[last], all[last + 1])),
  'across inline marks': (all, first, last) =>
    all[first].block === all[last].block &&
    all.slice(first, last + 1).some(({ span, code }) => code || span !== all[first].span),
  'across blocks': (all, first, last) => all[first].block !== all[last].block,
}

/** A selection that begins and ends on a letter outside code, or undefined if none is found. */
export function pickSelection({ letters }, kind, random) {
  for (let tries = 0; tries < 200; tries++) {
    const first = random(letters.length)
    const last =
      first + random(kind === 'across blocks' ? 160 : kind === 'parts of words' ? 12 : 50)
    const held = letters.slice(first, last + 1)
    if (!letters[last] || letters[first].code || letters[last].code) continue
    if (held.some(({ offset }) => offset === undefined) || !KINDS[kind](letters, first, last))
      continue
    return { from: letters[first].offset, to: letters[last].offset + letters[last].char.length }
  }
}
