import { cpus } from 'node:os'
import { readFlags } from './flags.mjs'
import { openLab } from './rig/lab.mjs'
import { printTargets } from './rig/report.mjs'
import { code } from './suites/code.mjs'
import { extensions } from './suites/extensions.mjs'
import { extremes } from './suites/extremes.mjs'
import { firstRender } from './suites/first-render.mjs'
import { history } from './suites/history.mjs'
import { keys } from './suites/keys.mjs'
import { leaks } from './suites/leaks.mjs'
import { live } from './suites/live.mjs'
import { paste } from './suites/paste.mjs'
import { preview } from './suites/preview.mjs'
import { ranges } from './suites/ranges.mjs'
import { scaling } from './suites/scaling.mjs'
import { shapes } from './suites/shapes.mjs'
import { shared } from './suites/shared.mjs'
import { size } from './suites/size.mjs'
import { streaming } from './suites/streaming.mjs'
import { tables } from './suites/tables.mjs'
import { typing } from './suites/typing.mjs'

const SUITES = {
  typing,
  keys,
  ranges,
  extensions,
  code,
  live,
  tables,
  shared,
  extremes,
  history,
  leaks,
  size,
  preview,
  'first-render': firstRender,
  streaming,
  scaling,
  shapes,
  paste,
}

const flags = readFlags(Object.keys(SUITES))
const lab = await openLab(flags)
console.log(
  `Chromium ${lab.version} on ${cpus().length} × ${cpus()[0].model}, measuring ` +
    `${flags.source ? 'the source, unminified' : 'the built package'}.`,
)
if (flags.profile) console.log('The profiler is on, and slows everything that is timed.')

try {
  const targets = []
  for (const name of flags.suites) {
    const start = performance.now()
    targets.push(...(await SUITES[name](lab, flags)))
    console.error(`${name} took ${Math.round((performance.now() - start) / 1000)} s`)
  }
  printTargets(targets)
} finally {
  await lab.close()
}
