import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import { root } from './source-aliases.mjs'

// npm 10 runs this script for `npm pack` in spite of --ignore-scripts.
if (process.env.npm_config_ignore_scripts === 'true') process.exit()

// For a git URL npm installs the build tools first. For `npm pack` in a new clone it does not.
if (!existsSync(resolve(root, 'node_modules/tsdown'))) await import('./setup.mjs')
await import('./build.mjs')
