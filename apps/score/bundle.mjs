import { resolve } from 'node:path'
import { build } from 'vite'
import { sourceAliases } from '../../scripts/source-aliases.mjs'

/** The code of an entry, built from the source. */
export async function bundle(entry, format) {
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'error',
    resolve: { alias: sourceAliases },
    define: { 'process.env.NODE_ENV': '"production"' },
    build: {
      write: false,
      lib: { entry: resolve(import.meta.dirname, entry), formats: [format], name: 'scored' },
    },
  })
  return output[0].code
}
