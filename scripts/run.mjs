import { spawnSync } from 'node:child_process'
import { root } from './source-aliases.mjs'

/** Runs a command in the repository's root with its output shown, and throws if it fails. */
export function run(command, args, env = {}) {
  const { status, error } = spawnSync(command, args, {
    cwd: root,
    env: { ...process.env, ...env },
    stdio: ['ignore', 'inherit', 'inherit'],
    // On Windows npx is a batch file, which only a shell can start.
    shell: process.platform === 'win32' && command === 'npx',
  })
  if (status !== 0) throw new Error(`Failed: ${command} ${args.join(' ')}`, { cause: error })
}

/** Writes the git-ignored copy of Prism that packages/highlight imports. */
export const generatePrism = () =>
  run(process.execPath, ['packages/highlight/scripts/generate.mjs'])
