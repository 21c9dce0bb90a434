import { readFileSync, readdirSync } from 'node:fs'
import { join, parse, resolve } from 'node:path'
import { build } from 'vite'
import { sourceAliases } from '../../../scripts/source-aliases.mjs'
import { serve } from './serve.js'

const fixtures = resolve(import.meta.dirname, '../fixtures')
const host = resolve(import.meta.dirname, 'host')

/** Builds one fixture alone and in memory, so that runs share no cache and no broken file. */
async function buildFixture(name) {
  const file = readdirSync(fixtures).find(
    (each) => parse(each).name === name && /\.[jt]sx?$/.test(each),
  )
  if (!file) throw new Error(`There is no fixture named ${name} in ${fixtures}.`)
  const { output } = await build({
    configFile: false,
    root: host,
    base: `/${name}/`,
    mode: 'development',
    logLevel: 'silent',
    // React's warnings and StrictMode exist only in its development build.
    define: { 'process.env.NODE_ENV': '"development"' },
    resolve: { alias: [...sourceAliases, { find: '#fixture', replacement: join(fixtures, file) }] },
    build: { write: false, minify: false, reportCompressedSize: false },
  })
  return new Map(output.map((each) => [each.fileName, each.code ?? each.source]))
}

export default async function setup(project) {
  const builds = new Map()
  const server = await serve(async (path) => {
    if (path === '/record-errors.js') return readFileSync(join(host, path))
    const [, name, ...rest] = path.split('/')
    if (!builds.has(name)) builds.set(name, buildFixture(name))
    return (await builds.get(name)).get(rest.join('/'))
  })
  project.provide('fixturesUrl', server.url)
  return server.close
}
