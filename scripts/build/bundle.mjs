import { resolve } from 'node:path'
import { build } from 'tsdown'
import { root, sources } from '../source-aliases.mjs'

/** Copied into dist. Any other import must be in the root's dependencies, or the build fails. */
export const BUNDLED = ['use-undo']

/** `mdinput` becomes `index`, and `mdinput/plugins/math` becomes `plugins/math`. */
const entries = sources
  .filter(([name]) => /^mdinput($|\/)/.test(name))
  .map(([name, file]) => [name.slice('mdinput/'.length) || 'index', file])

/** Augmenting one of our own modules is internal, and its relative path does not hold in dist. */
const withoutOwnAugmentations = {
  name: 'without-own-augmentations',
  transform: {
    order: 'pre',
    filter: { id: /\.d\.c?ts$/ },
    handler: (code) => code.replace(/^declare module ['"]\.[^]*?^}$/gm, ''),
  },
}

/** npm leaves every folder named node_modules out of a package. */
const shortPath = (name) =>
  name.replace(/^.*node_modules\//, 'vendor/').replace(/^packages\/([^/]+)\/src\//, 'modules/$1/')

export const bundle = ({ format, outDir, only }) =>
  build({
    config: false,
    cwd: root,
    entry: Object.fromEntries(entries.filter(([name]) => !only || only.includes(name))),
    format,
    outDir,
    clean: false,
    platform: 'neutral',
    target: 'es2022',
    // One file for each module: bundlers drop the unused ones, and each keeps its own 'use client'.
    unbundle: true,
    tsconfig: resolve(root, 'tsconfig.json'),
    dts: true,
    deps: { onlyBundle: BUNDLED },
    plugins: [withoutOwnAugmentations],
    cjsDefault: false,
    outputOptions: {
      preserveModulesRoot: root,
      entryFileNames: ({ name }) => `${shortPath(name)}.${format === 'cjs' ? 'cjs' : 'js'}`,
    },
    // An import that cannot be resolved is only a warning.
    failOnWarn: true,
    checks: { pluginTimings: false, legacyCjs: false },
    report: false,
    logLevel: 'warn',
  })
