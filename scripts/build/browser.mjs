import { build } from 'esbuild'
import { resolve } from 'node:path'
import { root, sources } from '../source-aliases.mjs'
import { oldestBrowsers } from './bundle.mjs'
import { packagesOf } from './files.mjs'

/** The entries that a page without React has a use for. */
const FOR_PAGES =
  /^mdinput\/(element|core|syntax|paste|prism|languages|(plugins|extensions|locales)\/.*)$/

/** Too large to ship. A page names them in an import map. */
const PEERS = ['katex', 'mermaid']

/** Bundles `dist` into files that a browser loads as they are. Returns the folders of the packages in them. */
export async function buildForBrowsers(dist) {
  const names = sources.flatMap(([name]) => FOR_PAGES.exec(name)?.[1] ?? [])
  const { metafile } = await build({
    absWorkingDir: root,
    entryPoints: names.map((name) => ({ in: resolve(dist, `${name}.js`), out: name })),
    outdir: resolve(dist, 'browser'),
    chunkNames: 'chunks/[name]-[hash]',
    bundle: true,
    splitting: true,
    minify: true,
    format: 'esm',
    target: ['es2022', ...oldestBrowsers],
    external: PEERS,
    define: { 'process.env.NODE_ENV': '"production"' },
    legalComments: 'none',
    metafile: true,
    logLevel: 'error',
  })
  return packagesOf(Object.keys(metafile.inputs))
}
