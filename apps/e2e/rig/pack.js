import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { root } from '../../../scripts/source-aliases.mjs'
import { runIn, temporaryFolder } from './consumer.js'

export async function pack() {
  const { folder, remove } = temporaryFolder()
  // Under Turbo dist is fresh, and other tasks are reading it. Otherwise packing builds it.
  const flags = process.env.TURBO_HASH ? ['--ignore-scripts'] : []
  await runIn(root, ['npm', 'pack', '--pack-destination', folder, ...flags])
  return { tarball: `file:${join(folder, readdirSync(folder)[0])}`, remove }
}

export default async function setup(project) {
  const { tarball, remove } = await pack()
  project.provide('tarball', tarball)
  return remove
}
