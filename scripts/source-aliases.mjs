import { existsSync, readFileSync, readdirSync } from 'node:fs'
import { resolve } from 'node:path'

export const root = resolve(import.meta.dirname, '..')

const { paths } = JSON.parse(
  readFileSync(resolve(root, 'tsconfig.base.json'), 'utf8'),
).compilerOptions

/** The modules that lie directly in a folder, as `[name, file]`: no tests, stories or subfolders. */
const modulesIn = (folder) =>
  (existsSync(folder) ? readdirSync(folder) : [])
    .filter((file) => /^[\w-]+\.tsx?$/.test(file))
    .map((file) => [file.replace(/\.tsx?$/, ''), resolve(folder, file)])

/** Every import name in tsconfig `paths` with its source file, wildcards spelled out. */
export const sources = Object.entries(paths)
  .flatMap(([name, targets]) =>
    targets.flatMap((target) =>
      name.endsWith('*')
        ? modulesIn(resolve(root, target.slice(0, -1))).map(([id, file]) => [
            name.replace('*', id),
            file,
          ])
        : [[name, resolve(root, target)]],
    ),
  )
  .filter(([, file]) => existsSync(file))

/** For Vite's `resolve.alias`: apps, stories and tests import `mdinput` and get the source. */
export const sourceAliases = [
  ...sources,
  ['mdinput/styles.css', resolve(root, 'packages/styles.css')],
].map(([name, replacement]) => ({ find: new RegExp(`^${name}$`), replacement }))
