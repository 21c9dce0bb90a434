import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, expect, inject, test } from 'vitest'
import { sources } from '../../../scripts/source-aliases.mjs'
import { addApp } from '../rig/consumer.js'

const entries = sources.map(([name]) => name).filter((name) => name.startsWith('mdinput'))

let app
beforeAll(() => {
  app = addApp('types', inject('installed'))
  const exportAll = (names) =>
    names.map((name, index) => `export * as entry${index} from '${name}'\n`).join('')
  writeFileSync(join(app.folder, 'all.mts'), exportAll(entries))
  writeFileSync(join(app.folder, 'required.cts'), exportAll(['mdinput', 'mdinput/core']))
})

const installed = (path) =>
  readFileSync(join(inject('installed'), 'node_modules/mdinput', path), 'utf8')
const print = async (expression) =>
  JSON.parse(
    (await app.run(['node', '-e', `(async () => console.log(JSON.stringify(${expression})))()`]))
      .stdout,
  )

test.each(entries)('%s loads in plain Node', async (name) => {
  const exported = await print(`Object.keys(await import('${name}'))`)
  expect(exported.length > 0).toBe(!['mdinput/languages', 'mdinput/element'].includes(name))
})

test.each(['mdinput', 'mdinput/core'])('%s is the same by require and import', async (name) => {
  const [required, imported] = await print(
    `[require('${name}'), await import('${name}')].map((entry) => Object.keys(entry).sort())`,
  )
  expect(required).toEqual(imported)
})

test('mdinput/languages adds to the registry that the other entries use', async () => {
  const render =
    "await (await import('mdinput/preview')).renderToHtml('```zig\\nconst a = 1;\\n```')"
  expect(await print(render)).not.toContain('token keyword')
  expect(await print(`(await import('mdinput/languages'), ${render})`)).toContain('token keyword')
})

test.each([
  ['index', true],
  ['editor', true],
  ['live', true],
  ['core', false],
  ['preview', false],
])("dist/%s.js starts with 'use client': %s", (name, expected) => {
  expect(/^["']use client["']/.test(installed(`dist/${name}.js`))).toBe(expected)
})

test('the stylesheet is whole, and bundled code has its notices', async () => {
  const styles = readFileSync(await print("require.resolve('mdinput/styles.css')"), 'utf8')
  expect(styles).toContain('.token')
  expect(styles).not.toContain('@import')
  expect(installed('dist/THIRD-PARTY-NOTICES.md')).toMatch(/## prismjs[^]+## use-undo/)
  expect(installed('dist/browser/THIRD-PARTY-NOTICES.md')).toContain('## react-dom')
})

test.each(['github-light', 'one-dark', 'tokyo-night'])('the theme %s ships', async (name) => {
  const path = await print(`require.resolve('mdinput/themes/${name}.css')`)
  expect(readFileSync(path, 'utf8')).toContain(`.md-${name}`)
})

test.each([
  ['bundler', 'esnext', 'all.mts'],
  ['node16', 'node16', 'all.mts required.cts'],
  ['node10', 'commonjs', 'all.mts'],
])('every entry type-checks under %s resolution', async (resolution, module, files) => {
  const flags = `--noEmit --strict --skipDefaultLibCheck --esModuleInterop --jsx react-jsx --target es2022 --module ${module} --moduleResolution ${resolution}`
  const { stdout } = await app.run(`npx --no -- tsc ${flags} usage.tsx ${files}`.split(' '))
  expect(stdout).toBe('')
})
