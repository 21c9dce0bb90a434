import { existsSync, readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { installBrowsers, installRealInput, installRedis } from './install-programs.mjs'
import { generatePrism, run } from './run.mjs'
import { root } from './source-aliases.mjs'

const { values: flags } = parseArgs({
  options: {
    browser: { type: 'boolean' },
    'all-engines': { type: 'boolean' },
    'real-input': { type: 'boolean' },
    redis: { type: 'boolean' },
  },
})

const read = (path) => readFileSync(resolve(root, path), 'utf8')

// pnpm keeps a copy of the lockfile that it last installed from.
const INSTALLED_LOCKFILE = 'node_modules/.pnpm/lock.yaml'
const isUpToDate =
  existsSync(resolve(root, INSTALLED_LOCKFILE)) &&
  read(INSTALLED_LOCKFILE) === read('pnpm-lock.yaml')

if (!isUpToDate) {
  const { packageManager } = JSON.parse(read('package.json'))
  // CI stops pnpm from asking before it replaces a node_modules folder that npm made.
  run('npx', ['-y', packageManager, 'install', '--frozen-lockfile', '--ignore-scripts'], {
    CI: 'true',
  })
}

generatePrism()

if (flags.browser || flags['all-engines']) installBrowsers({ allEngines: flags['all-engines'] })
if (flags['real-input']) installRealInput()
if (flags.redis) installRedis()
