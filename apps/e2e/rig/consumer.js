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

export const VITE_APP = likeWorkspace('vite', 'react', 'react-dom', 'prismjs', 'micromark')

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

/** Installs outside the checkout, where only what npm brings can be found. */
export async function install(dependencies) {
  const { folder, remove } = temporaryFolder()
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ private: true, dependencies }))
  await runIn(folder, ['npm', 'install', '--no-audit', '--no-fund', '--prefer-offline']).catch(
    (error) => {
      remove()
      throw error
    },
  )
  return { folder, remove }
}

function copyApp(name, folder) {
  cpSync(resolve(import.meta.dirname, '../consumer-apps', name), folder, { recursive: true })
  return { folder, run: (command, env) => runIn(folder, command, env) }
}

/** An app with an install of its own. */
export async function installApp(name, dependencies) {
  const { folder, remove } = await install(dependencies)
  return { ...copyApp(name, folder), remove }
}

/** An app in a subfolder of an install that it shares with others. */
export const addApp = (name, installed) => copyApp(name, join(installed, name))
