import { existsSync, readFileSync, readdirSync, renameSync, writeFileSync } from 'node:fs'
import { join, parse, resolve } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { deserialize, serialize } from 'node:v8'
import { build } from 'vite'
import { sourceAliases } from '../../../scripts/source-aliases.mjs'
import { serve } from './serve.js'

const fixtures = resolve(import.meta.dirname, '../fixtures')
const host = resolve(import.meta.dirname, 'host')

/** Milliseconds by which to delay each lazy chunk, to bring out a test that races with one. */
const CHUNK_DELAY = Number(process.env.CHUNK_DELAY ?? 0)
const isLazyChunk = (path) => /\/assets\/(?!index-).*\.js$/.test(path)

/** Nothing changes during a run, and a browser need not compile a cached script again. */
const CACHED = { 'cache-control': 'max-age=3600, immutable' }

/** See host/chunks.js. */
const withTrackedImports = (code) =>
  code?.replace(/\bimport\(("\.\/[^"]+")\)/g, 'window.trackChunk($1, $&)')

/** `name~mermaid-oldest` is the fixture with that package of ours in the place of `mermaid`. */
const standIn = (name) =>
  name
    ? [
        {
          find: new RegExp(`^${name.split('-')[0]}$`),
          replacement: resolve(fixtures, '../node_modules', name),
        },
      ]
    : []

const LIVE = [{ find: /^mdinput(\/editor)?$/, replacement: join(host, 'live.jsx') }]

/** Builds one fixture alone and in memory, so that a broken one fails only its own tests. */
async function buildFixture(path) {
  const [name, other] = path.split('~')
  const file = readdirSync(fixtures).find(
    (each) => parse(each).name === name && /\.[jt]sx?$/.test(each),
  )
  if (!file) throw new Error(`There is no fixture named ${name} in ${fixtures}.`)
  const { output } = await build({
    configFile: false,
    root: host,
    base: `/${path}/`,
    mode: 'development',
    logLevel: 'silent',
    // React's warnings and StrictMode exist only in its development build.
    define: { 'process.env.NODE_ENV': '"development"' },
    resolve: {
      alias: [
        ...(other === 'live' ? LIVE : standIn(other)),
        ...sourceAliases,
        { find: '#fixture', replacement: join(fixtures, file) },
      ],
    },
    // A chunk with styles of its own would wait for them before its import is tracked.
    build: { write: false, minify: false, reportCompressedSize: false, cssCodeSplit: false },
  })
  return new Map(
    output.map((each) => [each.fileName, withTrackedImports(each.code) ?? each.source]),
  )
}

/** With FIXTURE_CACHE set to an empty folder, several runs over the same source build each fixture once. */
async function cachedFixture(name) {
  const folder = process.env.FIXTURE_CACHE
  if (!folder) return buildFixture(name)
  const file = join(folder, name)
  if (existsSync(file)) return deserialize(readFileSync(file))
  const files = await buildFixture(name)
  writeFileSync(`${file}.${process.pid}`, serialize(files))
  renameSync(`${file}.${process.pid}`, file)
  return files
}

export default async function setup(project) {
  const builds = new Map()
  async function read(path) {
    if (path === '/record-errors.js') return readFileSync(join(host, path))
    if (CHUNK_DELAY && isLazyChunk(path)) await setTimeout(CHUNK_DELAY)
    const [, name, ...rest] = path.split('/')
    if (!builds.has(name)) builds.set(name, cachedFixture(name))
    return (await builds.get(name)).get(rest.join('/'))
  }
  const server = await serve(read, CHUNK_DELAY ? {} : CACHED)
  project.provide('fixturesUrl', server.url)
  return server.close
}
