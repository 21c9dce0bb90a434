// How often deleting, typing over and copying formatted text keep the rule of MdLive.
import { nestedDocument } from '../../packages/core/src/testing/nested.js'
import {
  REVISIONS,
  SELECTIONS,
  tryRevisions,
} from '../../packages/core/src/testing/revise-judge.js'
import { installedReadmes, seeded } from '../../packages/core/src/testing/samples.js'
import { bundle } from './bundle.mjs'

export async function scoreRevising({ count, seed, misses }) {
  const code = await bundle('../../packages/core/src/index.ts', 'es')
  const core = await import(`data:text/javascript,${encodeURIComponent(code)}`)
  const real = installedReadmes(500, 6000)
  console.log(`${count} of each, in ${real.length} READMEs and in generated documents\n`)
  console.log('| | Selection | READMEs | Generated |\n|---|---|---|---|')
  let row = 0
  for (const revision of Object.keys(REVISIONS))
    for (const selection of Object.keys(SELECTIONS)) {
      const random = seeded(seed + 1000 * row++)
      const found = [() => real[random(real.length)], () => nestedDocument(random)].map(
        (nextText) => tryRevisions(core, { revision, selection, nextText, random, count }),
      )
      const scores = found.map(({ length }) => `${(100 - (100 * length) / count).toFixed(1)}%`)
      console.log(`| ${revision} | ${selection} | ${scores.join(' | ')} |`)
      for (const { marked, fault } of misses ? found.flat() : [])
        console.log(`${JSON.stringify(marked)}\n  ${fault}`)
    }
}
