// One process of the first-render suite. It prints the CPU time of each of its renders.
import { readFileSync } from 'node:fs'
import { createElement } from 'react'
import { renderToString } from 'react-dom/server'

const RENDERS = 12

const [subject] = process.argv.slice(2)
const texts = [JSON.parse(readFileSync(0, 'utf8'))].flat()

async function load() {
  if (subject === 'markdown-to-jsx') return [(await import('markdown-to-jsx/react')).default, {}]
  if (subject !== 'react-markdown') {
    const { MdPreview } = await import('../../../dist/preview.js')
    return [MdPreview, subject === 'mdpreview' ? {} : { highlight: false }]
  }
  const names = ['react-markdown', 'remark-gfm', 'rehype-raw', 'rehype-sanitize']
  const modules = await Promise.all(names.map((name) => import(name)))
  const [Markdown, gfm, ...rehypePlugins] = modules.map((module) => module.default)
  return [Markdown, { remarkPlugins: [gfm], rehypePlugins }]
}

const [Renderer, props] = await load()
const times = []
while (times.length < RENDERS) {
  const start = process.cpuUsage()
  renderToString(texts.map((text, key) => createElement(Renderer, { ...props, key }, text)))
  // Grammars load meanwhile, and what that costs is counted.
  await new Promise((resolve) => setTimeout(resolve, 50))
  const { user, system } = process.cpuUsage(start)
  times.push((user + system) / 1000)
}
console.log(JSON.stringify(times))
