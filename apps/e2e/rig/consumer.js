import { execFile } from 'node:child_process'
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, join, resolve } from 'node:path'
import { promisify } from 'node:util'
import { root } from '../../../scripts/source-aliases.mjs'

const { devDependencies } = JSON.parse(readFileSync(resolve(root, 'package.json'), 'utf8'))

/** Dependencies at the versions that the workspace uses. */
export const likeWorkspace = (...names) =>
  Object.fromEntries(names.map((name) => [name, devDependencies[name]]))

/** A user's shell: nothing in it leads back to the workspace or says that this is a test. */
export const userEnv = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(?!config_registry)|VITEST|NODE_PATH$|NODE_ENV$|INIT_CWD$)/.test(name),
    ),
  ),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.startsWith(root))
    .join(delimiter),
  NEXT_TELEMETRY_DISABLED: '1',
}

/** Resolves to the command's output, or throws with it. */
export async function runIn(cwd, [command, ...args], env = {}) {
  const options = { cwd, env: { ...userEnv, ...env }, maxBuffer: 2 ** 26 }
  try {
    return await promisify(execFile)(command, args, options)
  } catch (cause) {
    throw new Error(`${cause.message}\n${cause.stdout}`, { cause })
  }
}

export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'mdinput-'))
  return { folder, remove: () => rmSync(folder, { recursive: true, force: true }) }
}

/** Copies an app out of the checkout, where only what npm installs for it can be found. */
export async function installApp(name, dependencies) {
  const { folder, remove } = temporaryFolder()
  cpSync(resolve(import.meta.dirname, '../consumer-apps', name), folder, { recursive: true })
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ private: true, dependencies }))
  const run = (command, env) => runIn(folder, command, env)
  await run(['npm', 'install', '--no-audit', '--no-fund', '--prefer-offline']).catch((error) => {
    remove()
    throw error
  })
  return { folder, remove, run }
}
