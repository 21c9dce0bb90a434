import { gzipSync } from 'node:zlib'
import { build } from 'vite'
import { root } from '../source-aliases.mjs'

/** What a production build of `entry` loads before any dynamic import, React aside. */
export async function firstLoad(entry, alias = []) {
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
  const chunks = new Set(output.filter((chunk) => chunk.isEntry))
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
