import { gzipSync } from 'node:zlib'

/**
 * The lazy modules that MdInput fetches to show a coloured comment. A new one must be added here:
 * apps/e2e/packed/size.test.js fails unless this gives the chunks that a browser asks for.
 */
export const FOR_COLOURS = /\/overlay\/overlay\.[jt]s$/

/** Those for a comment with HTML. A fence also needs its grammar. */
export const FOR_PRISM = /\/(overlay\/overlay|generated\/prism)\.[jt]s$/

/** Those that CodeInput fetches to colour JSON. */
export const FOR_JSON = /\/(overlay\/overlay|generated\/prism|grammars\/json)\.[jt]s$/

export const EVERY_LAZY_MODULE = /./

/** The chunks that a page fetches with `entry`, if it asks for the lazy modules that match `lazy`. */
export function fetched(entry, lazy) {
  const chunks = new Set([entry])
  for (const { imports, lazyImports } of chunks) {
    const asked = lazyImports.filter(({ entryPoint }) => lazy?.test(entryPoint))
    for (const chunk of [...imports, ...asked]) chunks.add(chunk)
  }
  return [...chunks]
}

/** A server compresses each chunk alone. */
export const gzippedSize = (chunks) => chunks.reduce((sum, { gzipped }) => sum + gzipped, 0)

/** The weight of the code itself, however a bundler cuts it. */
export const gzippedTogether = (chunks) =>
  gzipSync(chunks.map(({ code }) => code).join('\n')).length
