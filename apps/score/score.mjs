import { parseArgs } from 'node:util'
import { scoreBlocks } from './blocks.mjs'
import { scoreInline } from './inline.mjs'
import { scoreRevising } from './revise.mjs'
import { scoreTyping } from './typing.mjs'

const SUITES = {
  inline: [scoreInline, 2000],
  blocks: [scoreBlocks, 1000],
  revise: [scoreRevising, 1000],
  typing: [scoreTyping, Infinity],
}

const { values: flags } = parseArgs({
  options: {
    suite: { type: 'string' },
    count: { type: 'string' },
    seed: { type: 'string', default: '1' },
    misses: { type: 'boolean' },
  },
})
if (flags.count && !(flags.count >= 4))
  throw new Error(`--count needs a number from 4 up, not ${flags.count}.`)
if (flags.suite && !SUITES[flags.suite])
  throw new Error(`--suite is inline, blocks, revise or typing, not ${flags.suite}.`)

for (const [score, count] of flags.suite ? [SUITES[flags.suite]] : Object.values(SUITES)) {
  await score({
    count: Number(flags.count ?? count),
    seed: Number(flags.seed),
    misses: flags.misses,
  })
  console.log()
}
