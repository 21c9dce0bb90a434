// How often each block command and key keeps its rule, in real READMEs and in generated documents.
import { BLOCK_RULES, tryBlocks } from '../../packages/core/src/testing/block-judge.js'
import { nestedDocument } from '../../packages/core/src/testing/nested.js'
import { installedReadmes, seeded } from '../../packages/core/src/testing/samples.js'
import { bundle } from './bundle.mjs'

export async function scoreBlocks({ count, seed, misses }) {
  const code = await bundle('../../packages/core/src/public.ts', 'es')
  const core = await import(`data:text/javascript,${encodeURIComponent(code)}`)
  const real = installedReadmes(500, 6000)
  const tasks = real.map((text) => text.replace(/^( *[-*] )(?=\w)/gm, '$1[ ] '))
  console.log(`${count} presses of each, in ${real.length} READMEs and in generated documents\n`)
  console.log('| | READMEs | Generated |\n|---|---|---|')
  for (const [index, name] of Object.keys(BLOCK_RULES).entries()) {
    const random = seeded(seed + 1000 * index)
    // Few READMEs have tasks, so there their bullets are given boxes.
    const texts = name === 'toggleTask' ? tasks : real
    const found = [() => texts[random(texts.length)], () => nestedDocument(random)].map((next) =>
      tryBlocks(name, core[name], next, random, count),
    )
    const scores = found.map(({ length }) => `${(100 - (100 * length) / count).toFixed(1)}%`)
    console.log(`| ${name} | ${scores.join(' | ')} |`)
    for (const { fault, source, from, to } of misses ? found.flat() : [])
      console.log([
        fault,
        source.slice(Math.max(0, from - 80), from),
        source.slice(from, to),
        source.slice(to, to + 80),
      ])
  }
}
