import { gzipSync } from 'node:zlib'
import { build } from 'vite'
import { root } from '../source-aliases.mjs'

/**
 * What a production build of `entry` loads before any dynamic import, React aside. `andThen` adds
 * the chunks of the modules that it matches.
 */
export async function firstLoad(entry, { alias = [], andThen } = {}) {
  const { output } = await build({
    configFile: false,
    root,
    logLevel: 'error',
    resolve: { alias },
    build: {
      write: false,
      reportCompressedSize: false,
      modulePreload: { polyfill: false },
      rolldownOptions: {
        input: entry,
        external: /^react(-dom)?($|\/)/,
        preserveEntrySignatures: 'allow-extension',
      },
    },
  })
  const chunks = new Set(
    output.filter(
      ({ isEntry, moduleIds }) => isEntry || moduleIds?.some((id) => andThen?.test(id)),
    ),
  )
  for (const { imports } of chunks) {
    for (const chunk of output) if (imports.includes(chunk.fileName)) chunks.add(chunk)
  }
  return {
    gzipped: [...chunks].reduce((sum, { code }) => sum + gzipSync(code).length, 0),
    code: [...chunks].map(({ code }) => code).join('\n'),
    modules: [...chunks].flatMap(({ modules }) =>
      Object.entries(modules)
        .filter(([, { renderedLength }]) => renderedLength > 0)
        .map(([id, { renderedLength }]) => ({ id, bytes: renderedLength })),
    ),
  }
}

/** MdInput asks for this as soon as it mounts. */
export const OVERLAY = /\/overlay\/overlay\.[jt]s$/
