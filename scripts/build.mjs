import { cpSync, rmSync, writeFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { buildForBrowsers } from './build/browser.mjs'
import { buildModules } from './build/bundle.mjs'
import { buildCommonJs } from './build/common-js.mjs'
import { joinStyles, withListsSpread } from './build/join-styles.mjs'
import { notices } from './build/notices.mjs'
import { generatePrism } from './run.mjs'
import { root } from './source-aliases.mjs'

const dist = resolve(root, 'dist')

generatePrism()
rmSync(dist, { recursive: true, force: true })
const copied = await buildModules(dist)
const inCommonJs = await buildCommonJs(dist)
writeFileSync(resolve(dist, 'cjs/THIRD-PARTY-NOTICES.md'), notices(inCommonJs))
writeFileSync(
  resolve(dist, 'styles.css'),
  withListsSpread(joinStyles(resolve(root, 'packages/styles.css'))),
)
cpSync(resolve(root, 'packages/highlight/src/themes'), resolve(dist, 'themes'), { recursive: true })
writeFileSync(resolve(dist, 'THIRD-PARTY-NOTICES.md'), notices(copied))
const bundled = await buildForBrowsers(dist)
writeFileSync(resolve(dist, 'browser/THIRD-PARTY-NOTICES.md'), notices([...copied, ...bundled]))
console.log(`Built ${dist}`)
