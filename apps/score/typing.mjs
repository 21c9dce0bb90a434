// How many READMEs render as they did once they have been typed out key by key.
import { installedReadmes } from '../../packages/core/src/testing/samples.js'
import { COMMENTS } from '../../packages/react/src/testing/comments.js'
import { difference } from '../../packages/react/src/testing/typing-judge.js'
import { bundle } from './bundle.mjs'

export async function scoreTyping({ count, misses }) {
  const code = await bundle('../../packages/react/src/testing/typist.js', 'es')
  const { typeOut } = await import(`data:text/javascript,${encodeURIComponent(code)}`)
  const sets = { READMEs: installedReadmes(200, 30_000).slice(0, count), Comments: COMMENTS }
  console.log('| Typed out | Texts | Render as they did |\n|---|---|---|')
  for (const [name, texts] of Object.entries(sets)) {
    const faults = texts.flatMap((text) => difference(text, typeOut(text)) ?? [])
    const rate = (100 - (100 * faults.length) / texts.length).toFixed(1)
    console.log(`| ${name} | ${texts.length} | ${rate}% |`)
    for (const fault of misses ? faults : []) console.log(fault)
  }
}
