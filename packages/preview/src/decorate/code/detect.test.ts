import { expect, test, vi } from 'vitest'
import type { PreviewOptions } from '../../options'
import { attributeOf, show, textsOf } from '../../testing/show'
import { detectLanguage } from './detect'

const PYTHON = 'def fib(n):\n    if n < 2:\n        return n\n    return fib(n - 1) + fib(n - 2)'
const SCRIPT = 'function add(a, b) {\n  return a + b;\n}\nconsole.log(add(1, 2));'

test.each([
  ['python', PYTHON],
  ['javascript', SCRIPT],
  ['javascript', `import { a } from 'b'\n\nconst c = await a()\nconsole.log(c)`],
  ['json', '{"a": 1, "b": [2, 3]}'],
  ['sql', 'SELECT name, count(*) FROM users WHERE age > 21 GROUP BY name;'],
  ['sql', 'select id\nfrom users;'],
  ['html', '<div class="card">\n  <h1>Title</h1>\n  <a href="/x">More</a>\n</div>'],
  ['css', '.card {\n  color: red;\n  margin: 0 auto;\n}'],
  ['go', 'package main\n\nimport "fmt"\n\nfunc main() {\n\tfmt.Println("hi")\n}'],
  ['bash', '# First\nnpm install left-pad'],
  ['python', '#!/usr/bin/env python3\nx = 1'],
  ['diff', '--- a/x\n+++ b/x\n@@ -1 +1 @@\n-old\n+new'],
  ['yaml', 'name: CI\non: push\njobs:\n  test:\n    runs-on: linux'],
  ['', 'Roses are red,\nviolets are blue;\nif you return this,\nI will print it for you'],
  ['', 'Note: this is important.\nWarning: do not delete the file.'],
  ['', 'Shopping\n- milk\n- eggs\n- bread'],
  ['', 'git is a tool that we use.'],
  ['', '这是一段普通的中文文字。'],
  ['', ''],
])('%j for %j', (language, code) => expect(detectLanguage(code)).toBe(language))

test('a subset narrows the choice, by any of a language’s names', () => {
  expect(detectLanguage(SCRIPT, ['ts', 'py'])).toBe('typescript')
  expect(detectLanguage(PYTHON, ['ts', 'py'])).toBe('python')
  expect(detectLanguage(PYTHON, ['css'])).toBe('')
})

const fence = (info: string, options: PreviewOptions) =>
  show(`\`\`\`${info}\n${PYTHON}\n\`\`\``, options)

test('only a block that names no language is guessed, and only when asked', async () => {
  const code = { detect: true }
  const guessed = await fence('{1}', { code })
  expect(attributeOf(guessed, '.md-code', 'data-language')).toEqual(['python'])
  expect(textsOf(guessed, '.token.keyword')).toContain('def')
  expect(textsOf(await fence('text', { code }), '.token')).toEqual([])
  expect(textsOf(await fence('', {}), '.token')).toEqual([])
  await expect(fence('', { code: { detect: 'js' as never } })).rejects.toThrow('code.detect')
})

test('`highlight` hears of such a block, and may have no use for it', async () => {
  const highlight = vi.fn(() => Promise.reject(new Error('Unknown language')))
  const onError = vi.fn()
  expect(textsOf(await fence('', { highlight, onError }), 'code')).toEqual([PYTHON])
  expect(highlight.mock.calls).toEqual([[PYTHON, '']])
  expect(onError).not.toHaveBeenCalled()
  await fence('', { highlight, code: { detect: true } })
  expect(highlight).toHaveBeenLastCalledWith(PYTHON, 'python')
  highlight.mockClear()
  await fence('', { highlight, code: { plainText: [''] } })
  expect(highlight).not.toHaveBeenCalled()
})
