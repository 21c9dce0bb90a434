import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { root } from '../../../scripts/source-aliases.mjs'
import { runIn, temporaryFolder } from './consumer.js'

export default async function setup(project) {
  const { folder, remove } = temporaryFolder()
  await runIn(root, ['npm', 'pack', '--pack-destination', folder])
  project.provide('tarball', `file:${join(folder, readdirSync(folder)[0])}`)
  return remove
}
