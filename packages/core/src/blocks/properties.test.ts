import { describe, expect, test } from 'vitest'
import * as core from '../public'
import { BLOCK_RULES, judgeBlocks, tryBlocks } from '../testing/block-judge'
import { nestedDocument } from '../testing/nested'
import { readBlocks } from '../testing/read-blocks'
import { readmes, seeded } from '../testing/samples'

const SEED = Number(process.env.SEED ?? 1)
const RUNS = Number(process.env.RUNS ?? 1)
const real = readmes(500, 2500)
const sources = {
  'generated nested documents': [nestedDocument, 60],
  READMEs: [(random) => real[random(real.length)], 30],
}

describe.each(Object.keys(sources))('the block rule holds on %s', (kind) => {
  const [next, count] = sources[kind]
  // Few READMEs have tasks.
  const names = Object.keys(BLOCK_RULES).filter(
    (name) => next === nestedDocument || name !== 'toggleTask',
  )
  test.each(names)('%s', (name) => {
    const random = seeded(SEED + 1000 * names.indexOf(name))
    expect(tryBlocks(name, core[name], () => next(random), random, count * RUNS)).toEqual([])
  })
})

test.each([
  ['orderedList', '1. a\n2. b\n3. c', '1. a\n\nb\n3. c', 'characters came or went'],
  ['orderedList', '1. a\n2. b\n3. c', '1. a\n2. b\n3. c', 'it did not do what was asked'],
  ['bulletList', '**one a\nb**', '- **one a\n\nb**', 'characters came or went'],
  ['bulletList', 'Run it now\n\n    make', '- Run it now\n\n    make', 'another block changed'],
  ['indent', '1. a\n2. b\n3. c', '1. a\n   1. b\n3. c', 'the numbers are out of order'],
])('the judge faults %s for turning %j into %j', (name, source, result, fault) => {
  const wrong = () => ({ left: result, selection: '', right: '' })
  expect(judgeBlocks(name, wrong, source, readBlocks(source), { from: 6, to: 6 })).toBe(fault)
})
