// Prism's files talk through a global `Prism`, and its core highlights the page on load. Wrapping
// each file in a function gives us a private copy that neither sees nor touches the host's.
import { mkdirSync, readFileSync, writeFileSync, existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, resolve } from 'node:path'

const require = createRequire(import.meta.url)
const out = resolve(import.meta.dirname, '../src/generated')
const { meta, ...languages } = require('prismjs/components.json').languages

const common =
  `bash c clike cpp csharp css dart diff docker elixir go graphql haskell hcl http ini java
  javascript json json5 jsx kotlin latex lua makefile markdown markup nginx objectivec perl php
  powershell python r ruby rust scala scss shell-session sql swift toml tsx typescript yaml`.split(
    /\s+/,
  )

/** Names that people put on fences and Prism does not list. */
const extraAliases = {
  bash: ['zsh'],
  cpp: ['c++', 'cc', 'hpp'],
  csharp: ['c#'],
  diff: ['patch'],
  go: ['golang'],
  hcl: ['terraform', 'tf'],
  javascript: ['mjs', 'cjs'],
  json: ['jsonc'],
  makefile: ['make'],
  markup: ['vue', 'svelte'],
  powershell: ['ps1', 'pwsh'],
  rust: ['rs'],
  'shell-session': ['console'],
  typescript: ['mts', 'cts'],
}

const list = (value) => [value ?? []].flat()
const source = (id) =>
  readFileSync(require.resolve(`prismjs/components/prism-${id}.min.js`), 'utf8')
const builtIn = ['markup']

/** Markup colours its scripts and styles only once their grammars are there. */
const needs = (id) => (id === 'markup' ? ['css', 'javascript'] : list(languages[id].require))
const withNeeds = (ids) => [...new Set(ids.flatMap((id) => [id, ...withNeeds(needs(id))]))]

function write(path, code) {
  const file = resolve(out, path)
  const text = `// @ts-nocheck\n// Generated from prismjs by scripts/generate.mjs.\n${code}\n`
  // Unchanged files keep their dates, so that a running dev server does not reload.
  if (existsSync(file) && readFileSync(file, 'utf8') === text) return
  mkdirSync(dirname(file), { recursive: true })
  writeFileSync(file, text)
}

function catalogue(ids) {
  const rows = ids.map((id) => {
    const names = [id, ...list(languages[id].alias), ...list(extraAliases[id])].join(' ')
    const load = builtIn.includes(id) ? 'null' : `() => import('./grammars/${id}')`
    return `  ['${names}', ${load}${needs(id)
      .map((need) => `, '${need}'`)
      .join('')}],`
  })
  return `import type { Entry } from '../entry'\nexport const catalogue: Entry[] = [\n${rows.join('\n')}\n]`
}

// The parameters shadow every global through which the core reaches out.
write(
  'prism.ts',
  `export function createPrism(window?: never, WorkerGlobalScope?: never, document?: never): unknown {
${source('core').replace(/;"undefined"!=typeof module.*$/s, '')};
${builtIn.map(source).join('\n')}
return Prism
}`,
)
for (const id of Object.keys(languages).filter((id) => !builtIn.includes(id))) {
  write(`grammars/${id}.ts`, `export default function (Prism: unknown): void {\n${source(id)}\n}`)
}
const defaults = withNeeds(common)
write('common.ts', catalogue(defaults))
write('rest.ts', catalogue(Object.keys(languages).filter((id) => !defaults.includes(id))))
