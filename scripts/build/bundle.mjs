import { existsSync, readFileSync } from 'node:fs'
import { isAbsolute, resolve } from 'node:path'
import { build } from 'tsdown'
import { root, sources } from '../source-aliases.mjs'
import { fileOf, packagesOf, shortPath } from './files.mjs'

/** Copied into dist. Any other import must be in the root's dependencies, or the build fails. */
const BUNDLED = [
  'use-undo',
  '@codemirror/commands',
  // The same package, under the name that npm gives its folder when it builds from a git URL.
  'codemirror-commands',
  '@codemirror/language',
  '@lezer/highlight',
  'style-mod',
]

const { browserslist } = JSON.parse(readFileSync(resolve(root, 'package.json'), 'utf8'))

/** `ios_saf >= 16.4` becomes `ios16.4`. */
export const oldestBrowsers = browserslist.map((query) => query.replace(/(_saf)? >= /, ''))

/** `mdinput` becomes `index`, and `mdinput/plugins/math` becomes `plugins/math`. */
export const entries = sources
  .filter(([name]) => /^mdinput($|\/)/.test(name))
  .map(([name, file]) => [name.slice('mdinput/'.length) || 'index', file])

/** What the package's `#html` stands for. The app's bundler picks one. */
const PLATFORMS = ['html/server', 'html/browser', 'fallback/server', 'fallback/browser'].map(
  (name) => [name, resolve(root, `packages/preview/src/${name}.ts`)],
)

/** Augmenting one of our own modules is internal, and its relative path does not hold in dist. */
const withoutOwnAugmentations = {
  name: 'without-own-augmentations',
  transform: {
    order: 'pre',
    filter: { id: /\.d\.c?ts$/ },
    handler: (code) => code.replace(/^declare module ['"]\.[^]*?^}$/gm, ''),
  },
}

export const bundle = (options) =>
  build({
    config: false,
    cwd: root,
    entry: Object.fromEntries([...entries, ...PLATFORMS]),
    clean: false,
    platform: 'neutral',
    target: ['es2022', ...oldestBrowsers],
    tsconfig: resolve(root, 'tsconfig.json'),
    deps: { onlyBundle: BUNDLED, neverBundle: ['#html', '#micromark'] },
    cjsDefault: false,
    // An import that cannot be resolved is only a warning.
    failOnWarn: true,
    checks: { pluginTimings: false, legacyCjs: false },
    report: false,
    logLevel: 'warn',
    ...options,
  })

/** An entry or a lazy part is a file already. */
const isLoadedAlone = ({ isEntry, dynamicImporters }) => isEntry || dynamicImporters.length > 0

const isClient = (id) => existsSync(id) && readFileSync(id, 'utf8').startsWith("'use client'")

/** Returns the folders of the packages that are copied in. */
export async function buildModules(outDir) {
  // The types, in one file for each module.
  await bundle({
    format: 'esm',
    outDir,
    dts: { emitDtsOnly: true },
    unbundle: true,
    plugins: [withoutOwnAugmentations],
    outputOptions: {
      preserveModulesRoot: root,
      entryFileNames: ({ name }) => `${shortPath(name)}.js`,
    },
  })
  const [{ chunks }] = await bundle({
    format: 'esm',
    outDir,
    dts: false,
    inputOptions: { preserveEntrySignatures: 'allow-extension' },
    outputOptions: {
      entryFileNames: '[name].js',
      chunkFileNames: ({ name, facadeModuleId: id }) =>
        `${id && isAbsolute(id) ? fileOf(id) : name}.js`,
      minifyInternalExports: false,
      codeSplitting: {
        includeDependenciesRecursively: false,
        groups: [
          { name: (id, graph) => (isLoadedAlone(graph.getModuleInfo(id)) ? null : fileOf(id)) },
        ],
      },
      // The bundler keeps this directive only on entries.
      banner: ({ isEntry, moduleIds }) =>
        !isEntry && moduleIds.some(isClient) ? '"use client";' : '',
    },
  })
  return packagesOf(chunks.flatMap(({ moduleIds = [] }) => moduleIds))
}
