import { createHash, randomUUID } from 'node:crypto'
import { closeSync, existsSync, fsyncSync, mkdirSync, openSync } from 'node:fs'
import { readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

function flush(path, flags, write = () => {}) {
  const handle = openSync(path, flags)
  try {
    write(handle)
    fsyncSync(handle)
  } finally {
    closeSync(handle)
  }
}

/** Keeps documents as files. It is synchronous, so that a process that is ending can still use it. */
export function documentFolder(folder) {
  // A client chooses the name, so it cannot be a path.
  const fileOf = (name) => join(folder, `${createHash('sha256').update(name).digest('hex')}.yjs`)
  return {
    read: (name) => (existsSync(fileOf(name)) ? readFileSync(fileOf(name)) : undefined),

    /** A crash or a power cut at any point leaves the old file or the new one, whole. */
    write(name, state) {
      const draft = join(folder, randomUUID())
      mkdirSync(folder, { recursive: true })
      try {
        flush(draft, 'w', (handle) => writeFileSync(handle, state))
        renameSync(draft, fileOf(name))
      } finally {
        rmSync(draft, { force: true })
      }
      // The new name is safe only once the folder is. Windows cannot open a folder.
      if (process.platform !== 'win32') flush(folder, 'r')
    },
  }
}
