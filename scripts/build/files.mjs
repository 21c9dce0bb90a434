import { relative, resolve } from 'node:path'
import { root } from '../source-aliases.mjs'

/**
 * Modules that every field loads together share a file. Left apart, an app's bundler cuts them into
 * a score of small chunks, one for each set of lazy parts that uses them. Lezer cannot be shaken
 * out, so what runs without it has a file of its own.
 */
const SHARED = [
  ['modules/text', /^modules\/text\//],
  ['modules/core/dialect', /^modules\/core\/(structure\/memory|syntax\/.*)$/],
  ['modules/core/markdown', /^modules\/core\/(blocks|inline|keys|parser|structure)\/(?!sections)/],
  [
    'modules/field',
    /^modules\/(field\/|ui\/(host\/|react\/|popup\/anchor|toolbar\/arrows|labels\/frame)|textarea\/surface\/caret-box)/,
  ],
  ['modules/dom', /^modules\/dom\//],
]

/** npm leaves every folder named node_modules out of a package. */
export const shortPath = (name) =>
  name.replace(/^.*node_modules\//, 'vendor/').replace(/^packages\/([^/]+)\/src\//, 'modules/$1/')

/** Any other module stays a file, so that bundlers drop the unused ones. */
export function fileOf(id) {
  const own = shortPath(relative(root, id).replaceAll('\\', '/')).replace(/\.\w+$/, '')
  return SHARED.find(([, pattern]) => pattern.test(own))?.[0] ?? own
}

/** The folders of the installed packages that some files belong to. */
export function packagesOf(files) {
  const folders = files.flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? [])
  return [...new Set(folders)].map((folder) => resolve(root, folder))
}
