import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import remarkParse from 'remark-parse'
import { unified } from 'unified'
import { visit } from 'unist-util-visit'
import { root } from '../source-aliases.mjs'

const EXTENSIONS = {
  ts: 'ts',
  tsx: 'tsx',
  js: 'js',
  jsx: 'jsx',
  typescript: 'ts',
  javascript: 'js',
}

/** The JavaScript and TypeScript fences of a page. `line` is that of the first line of code. */
export function snippetsIn(page) {
  const tree = unified()
    .use(remarkParse)
    .parse(readFileSync(resolve(root, page), 'utf8'))
  const snippets = []
  visit(tree, 'code', ({ lang, value, position }) => {
    const extension = EXTENSIONS[lang]
    if (extension) snippets.push({ page, line: position.start.line + 1, extension, code: value })
  })
  return snippets
}
