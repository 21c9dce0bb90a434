// Fails if a link in the README or the docs leads to no file or heading.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import remarkParse from 'remark-parse'
import { unified } from 'unified'
import { visit } from 'unist-util-visit'
import { root } from '../source-aliases.mjs'

function nodesIn(file, type) {
  const nodes = []
  visit(
    unified().use(remarkParse).parse(readFileSync(file, 'utf8')),
    type,
    (node) => void nodes.push(node),
  )
  return nodes
}

const textOf = ({ value, children }) => value ?? children.map(textOf).join('')
const slugOf = (heading) =>
  textOf(heading)
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-')

const docs = readdirSync(resolve(root, 'docs')).filter((name) => name.endsWith('.md'))
for (const page of ['README.md', ...docs.map((name) => `docs/${name}`)])
  for (const { url } of nodesIn(resolve(root, page), 'link')) {
    if (/^https:/.test(url)) continue
    const [path, hash] = url.split('#')
    const file = path ? resolve(root, dirname(page), path) : resolve(root, page)
    if (
      existsSync(file) &&
      (!hash || nodesIn(file, 'heading').some((each) => slugOf(each) === hash))
    )
      continue
    console.error(`${page}: ${url} leads nowhere.`)
    process.exitCode = 1
  }
