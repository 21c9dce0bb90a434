import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { root } from '../../../scripts/source-aliases.mjs'
import { runIn, temporaryFolder } from './consumer.js'

export async function pack() {
  const { folder, remove } = temporaryFolder()
  await runIn(root, ['npm', 'pack', '--pack-destination', folder])
  return { tarball: `file:${join(folder, readdirSync(folder)[0])}`, remove }
}

export default async function setup(project) {
  const { tarball, remove } = await pack()
  project.provide('tarball', tarball)
  return remove
}
