import { readFileSync } from 'node:fs'
import { dirname, resolve } from 'node:path'

/**
 * Browsers file a rule under its last tag or class, and try one that ends in a list on every element.
 * `:where()` has no specificity, so a selector for each member means the same.
 */
export const withListsSpread = (css) =>
  css.replace(
    /(?<=(?:^|[}/])\n+)(\.md-preview ):where\(([^()]+,[^()]+)\) \{/g,
    (_, scope, list) =>
      `${list
        .split(/,\s+/)
        .map((member) => `${scope}:where(${member})`)
        .join(',\n')} {`,
  )

/** A stylesheet with each `@import` replaced by the file that it names. */
export const joinStyles = (file) =>
  readFileSync(file, 'utf8').replace(/^@import (.*);$/gm, (rule, target) => {
    const [, path] = /^['"](\.[^'"]+)['"]$/.exec(target) ?? []
    if (!path) throw new Error(`${file}: only a plain relative import can be joined: ${rule}`)
    return joinStyles(resolve(dirname(file), path))
  })
