import { readdirSync } from 'node:fs'
import { resolve } from 'node:path'
import { compile } from './snippets/compile.mjs'
import { snippetsIn } from './snippets/extract.mjs'
import { root } from './source-aliases.mjs'

const docs = readdirSync(resolve(root, 'docs')).filter((file) => file.endsWith('.md'))
const snippets = ['README.md', ...docs.map((file) => `docs/${file}`)].flatMap(snippetsIn)
const errors = compile(snippets)

for (const error of errors) console.error(error)
console.log(`${snippets.length} snippets, ${errors.length} errors`)
if (errors.length > 0 || snippets.length === 0) process.exitCode = 1
