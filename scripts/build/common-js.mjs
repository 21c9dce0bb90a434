import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { root } from '../source-aliases.mjs'
import { bundle, entries } from './bundle.mjs'
import { packagesOf } from './files.mjs'

const { dependencies } = JSON.parse(readFileSync(resolve(root, 'package.json'), 'utf8'))

/** The others, unified above all, come only as ES modules, and so are copied in. */
const HAS_COMMON_JS = /^(@codemirror|@lezer|@types|flourite|yaml)/

function copyTypes(dist, outDir) {
  for (const file of readdirSync(dist, { recursive: true })) {
    if (!file.endsWith('.d.ts')) continue
    const path = resolve(outDir, file.replace(/ts$/, 'cts'))
    const types = readFileSync(resolve(dist, file), 'utf8')
    mkdirSync(dirname(path), { recursive: true })
    writeFileSync(path, types.replace(/(?<=["']\.\.?\/[^"']*\.)js(?=["'])/g, 'cjs'))
  }
}

/**
 * For Jest, which cannot `require` an ES module. Bundlers and Node take the ES modules either way, so
 * that an app has one copy. Returns the folders of the packages that are copied in.
 */
export async function buildCommonJs(dist) {
  const outDir = resolve(dist, 'cjs')
  copyTypes(dist, outDir)
  const alwaysBundle = Object.keys(dependencies).filter((name) => !HAS_COMMON_JS.test(name))
  const [{ chunks }] = await bundle({
    format: 'cjs',
    outDir,
    entry: Object.fromEntries(entries.filter(([name]) => name !== 'element')),
    dts: false,
    alias: {
      '#html': resolve(root, 'packages/preview/src/html/server.ts'),
      '#micromark': resolve(root, 'packages/preview/src/fallback/server.ts'),
    },
    deps: { onlyBundle: false, alwaysBundle },
    outputOptions: {
      entryFileNames: '[name].cjs',
      chunkFileNames: 'chunks/[name]-[hash].cjs',
      dynamicImportInCjs: false,
    },
  })
  return packagesOf(chunks.flatMap(({ moduleIds = [] }) => moduleIds))
}
