import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'esbuild'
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
  writeFileSync(
    join(app.folder, 'required.cts'),
    exportAll(['mdinput', 'mdinput/core', 'mdinput/code']),
  )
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

const required = entries.filter((name) => name !== 'mdinput/element')

test('each CommonJS entry exports what its ES module does', async () => {
  const file = "(name) => `./node_modules/mdinput/dist/cjs/${name.slice(8) || 'index'}.cjs`"
  const keysOf = (load) =>
    print(
      `(await Promise.all(${JSON.stringify(required)}.map(${load}))).map((it) => Object.keys(it).sort())`,
    )
  expect(await keysOf(`(name) => require('.' + (${file})(name))`)).toEqual(
    await keysOf('(name) => import(name)'),
  )
})

test('require and import give one copy, in Node and in a bundler', async () => {
  const isSame = "require('mdinput').Toolbar === (await import('mdinput')).Toolbar"
  expect(await print(isSame)).toBe(true)
  const { metafile } = await build({
    stdin: {
      contents: "require('mdinput'); require('mdinput/prism'); import 'mdinput/editor'",
      resolveDir: app.folder,
    },
    ...{ bundle: true, write: false, metafile: true, external: ['react', 'react-dom'] },
  })
  const inputs = Object.keys(metafile.inputs).filter((file) => file.includes('mdinput/dist/'))
  expect(inputs.filter((file) => /dist\/(index.js|cjs\/)/.test(file))).toEqual([
    expect.stringMatching(/index\.js$/),
  ])
})

test('mdinput/languages adds to the registry that the other entries use', async () => {
  const render =
    "await (await import('mdinput/preview')).renderToHtml('```zig\\nconst a = 1;\\n```')"
  expect(await print(render)).not.toContain('token keyword')
  expect(await print(`(await import('mdinput/languages'), ${render})`)).toContain('token keyword')
})

test.each([
  ['index', true],
  ['code', true],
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
