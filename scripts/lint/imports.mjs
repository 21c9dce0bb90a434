import { existsSync, readFileSync, statSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import ts from 'typescript'

const ENDINGS = ['', '.ts', '.tsx', '/index.ts']

const fileAt = (path) =>
  ENDINGS.map((ending) => path + ending).find((file) => existsSync(file) && statSync(file).isFile())

/** All that a source imports, types and `import()` included. A relative import has its `file`. */
export const importsIn = (path, text) =>
  ts.preProcessFile(text).importedFiles.map(({ fileName: name, pos }) => ({
    name,
    at: pos,
    file: name.startsWith('.') ? fileAt(resolve(dirname(path), name)) : undefined,
  }))

const known = new Map()

export function filesImportedBy(path) {
  const { mtimeMs } = statSync(path)
  if (known.get(path)?.mtimeMs !== mtimeMs) {
    const files = importsIn(path, readFileSync(path, 'utf8')).flatMap(({ file }) => file ?? [])
    known.set(path, { mtimeMs, files })
  }
  return known.get(path).files
}
