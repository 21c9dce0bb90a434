import { readFileSync } from 'node:fs'
import { dirname, resolve } from 'node:path'

/** A stylesheet with each `@import` replaced by the file that it names. */
export const joinStyles = (file) =>
  readFileSync(file, 'utf8').replace(/^@import (.*);$/gm, (rule, target) => {
    const [, path] = /^['"](\.[^'"]+)['"]$/.exec(target) ?? []
    if (!path) throw new Error(`${file}: only a plain relative import can be joined: ${rule}`)
    return joinStyles(resolve(dirname(file), path))
  })
