import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { expect, test } from 'vitest'
import * as built from '../../../dist/core.js'
import * as source from '../../../packages/core/src/public.ts'
import { root } from '../../../scripts/source-aliases.mjs'

// The unit tests run on the source, but users get what the bundler has made of it.

const NAMES = `bold italic strikethrough underline code codeBlock link image quote bulletList
  orderedList taskList toggleTask cycleHeading divider table footnote enter softBreak backspace
  indent outdent activeFormats`.split(/\s+/)

const NESTED =
  '> 1. [x] a **b** ~~c~~\n>    - d\n\n| e | f |\n| - | - |\n| `g` | <u>h</u> |\n\ni\n=\n\n'
const text = NESTED + readFileSync(resolve(root, 'node_modules/micromark/readme.md'), 'utf8')

const starts = [...Array(text.length).keys()].filter(
  (at) => at % (at < NESTED.length ? 2 : 199) === 0,
)
const states = starts.flatMap((at) =>
  [0, 30].map((length) =>
    source.splitSelection({
      value: text,
      selectionStart: at,
      selectionEnd: Math.min(text.length, at + length),
    }),
  ),
)

test.each(NAMES)('the built %s gives what its source gives', (name) => {
  for (const state of states) expect(built[name](state)).toEqual(source[name](state))
})
