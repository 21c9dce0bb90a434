// Runs `npm test` with the newest versions that our ranges allow. It works in a copy, so the lockfile stays.
import { execFileSync } from 'node:child_process'
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { root } from './source-aliases.mjs'

const copy = mkdtempSync(join(tmpdir(), 'mdinput-newest-'))
const { packageManager } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))

const run = (command, ...parameters) =>
  execFileSync(command, parameters, {
    cwd: copy,
    stdio: 'inherit',
    shell: process.platform === 'win32',
  })

const listing = ['ls-files', '-z', '--cached', '--others', '--exclude-standard']
for (const file of execFileSync('git', listing, { cwd: root, encoding: 'utf8' }).split('\0'))
  if (file && file !== 'pnpm-lock.yaml' && existsSync(join(root, file)))
    cpSync(join(root, file), join(copy, file))

try {
  // Turbo hashes the files that git lists.
  run('git', 'init', '--quiet')
  run('npx', '-y', packageManager, 'install', '--no-frozen-lockfile', '--ignore-scripts')
  run('npm', 'test')
  rmSync(copy, { recursive: true })
} catch {
  console.error(`It failed with the newest versions. The copy, with its lockfile, is in ${copy}`)
  process.exitCode = 1
}
