import { basename, resolve } from 'node:path'
import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'
import { root } from '../source-aliases.mjs'

/** Node's rule that a package may import itself by name, for entries anywhere in the workspace. */
const asOwnPackage = {
  name: 'as-own-package',
  setup: ({ onResolve, resolve }) =>
    onResolve({ filter: /^mdinput($|\/)/ }, ({ path, kind, resolveDir }) =>
      resolveDir === root ? undefined : resolve(path, { kind, resolveDir: root }),
    ),
}

/**
 * Bundles `entry` as an app's production build would, React aside. `mdinput` is dist, found through
 * the package's own `exports`. Returns the entry's chunk, from which the others are reached.
 */
export async function split(entry, { source = false } = {}) {
  const { metafile, outputFiles } = await build({
    absWorkingDir: root,
    entryPoints: [entry],
    bundle: true,
    splitting: true,
    minify: true,
    format: 'esm',
    jsx: 'automatic',
    external: ['react', 'react-dom'],
    plugins: [asOwnPackage],
    loader: { '.css': 'empty' },
    // The `paths` of tsconfig.json lead to the source.
    ...(source ? { tsconfig: 'tsconfig.json' } : { tsconfigRaw: {} }),
    outdir: 'chunks',
    write: false,
    metafile: true,
    logLevel: 'error',
  })
  const texts = new Map(outputFiles.map(({ path, text }) => [basename(path), text]))
  const chunks = new Map()

  function chunkAt(path) {
    if (chunks.has(path)) return chunks.get(path)
    const { entryPoint, inputs, imports } = metafile.outputs[path]
    const name = basename(path)
    const chunk = {
      name,
      entryPoint,
      code: texts.get(name),
      gzipped: gzipSync(texts.get(name)).length,
      modules: Object.entries(inputs)
        .map(([id, { bytesInOutput }]) => ({ id, bytes: bytesInOutput }))
        .filter(({ bytes }) => bytes > 0),
    }
    chunks.set(path, chunk)
    const importedBy = (wanted) =>
      imports
        .filter(({ kind, external }) => kind === wanted && !external)
        .map(({ path }) => chunkAt(path))
    chunk.imports = importedBy('import-statement')
    chunk.lazyImports = importedBy('dynamic-import')
    return chunk
  }

  const isEntry = ([, { entryPoint }]) => entryPoint && resolve(root, entryPoint) === entry
  return chunkAt(Object.entries(metafile.outputs).find(isEntry)[0])
}
