import { VITE_APP, install, likeWorkspace } from './consumer.js'
import { pack } from './pack.js'

/** One install of the tarball for all of packed/. */
export default async function setup(project) {
  const { tarball, remove: removeTarball } = await pack()
  const { folder, remove } = await install({
    mdinput: tarball,
    ...VITE_APP,
    ...likeWorkspace('@types/react', 'typescript', 'yjs'),
  }).finally(removeTarball)
  project.provide('installed', folder)
  return remove
}
