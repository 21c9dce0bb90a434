import { expect, test } from 'vitest'
import { catalogue as common } from './generated/common'
import {
  colourCode,
  colourHtml,
  languageNames,
  languageStatus,
  loadLanguage,
  piecesFromHtml,
  windowsOf,
} from '.'

const classOf = (pieces, text) => pieces.flat().find((piece) => piece.text === text)?.className
const textOf = (lines) => lines.map((line) => line.map((piece) => piece.text).join('')).join('\n')

test('a language is plain until it loads, by alias and with what it needs', async () => {
  expect(languageStatus('TS')).toBe('loadable')
  expect(colourCode('let a', 'ts')).toEqual([[{ text: 'let a', className: '' }]])
  await loadLanguage('TS')
  expect(languageStatus('typescript')).toBe('ready')
  expect(classOf(colourCode('let a', 'ts'), 'let')).toBe('token keyword')
})

test.each(['nonsense', '', 'constructor', 'extend', '__proto__'])(
  '"%s" stays plain',
  async (name) => {
    await loadLanguage(name)
    expect(languageStatus(name)).toBe('unknown')
    expect(colourCode('let a', name)).toEqual([[{ text: 'let a', className: '' }]])
  },
)

test('PHP inside markup is coloured', async () => {
  await loadLanguage('php')
  expect(classOf(colourCode('<b><?php echo 1 ?></b>', 'php'), 'echo')).toContain('keyword')
})

test('diff-js colours both the sign and the code', async () => {
  await loadLanguage('diff-js')
  const lines = colourCode('-var a\n+let a', 'diff-js')
  expect(classOf(lines, '+')).toContain('inserted')
  expect(classOf(lines, 'let')).toBe('token keyword')
})

test('a piece keeps the look of the tokens around it', async () => {
  await loadLanguage('md')
  const pieces = colourCode('[**a**](b)', 'md')
  expect(classOf(pieces, 'a').split(' ')).toEqual(expect.arrayContaining(['url', 'bold']))
  expect(classOf(pieces, '**')).toBe('token punctuation')
})

test('the HTML in Markdown looks the same whatever has loaded', async () => {
  await loadLanguage('html')
  const pieces = colourHtml('<script>let a</script>')
  expect([classOf(pieces, 'script'), classOf(pieces, 'let a')]).toEqual(['token tag', ''])
})

test('windows cover a long block without gaps, and stay short', () => {
  const text = `${'const a = 1\n'.repeat(900)}${'['.repeat(9000)}`
  const windows = windowsOf(text).map(([from, to]) => text.slice(from, to))
  expect(windows.join('')).toBe(text)
  expect(Math.max(...windows.map((part) => part.length))).toBeLessThanOrEqual(1500)
})

test('one import adds every Prism language; each loads and keeps the text', async () => {
  expect(common.length).toBeGreaterThanOrEqual(40)
  expect(languageStatus('cobol')).toBe('unknown')
  await import('./all-languages')
  expect(languageNames()).toContain('cobol')
  const code = 'if (a < 1) { "b" } # c\n<i>{{ d }}</i>'
  for (const name of languageNames()) {
    await loadLanguage(name)
    expect([name, languageStatus(name), textOf(colourCode(code, name))]).toEqual([
      name,
      'ready',
      code,
    ])
  }
  expect(globalThis).not.toHaveProperty('Prism')
})

test('foreign HTML gives up only classes and colours', () => {
  const html =
    '<pre class="x"><span class="k" style="background-color:blue;color:#f00" onclick="x()">a&#x3C;</span>\n<img src=x>&amp;</pre>'
  expect(piecesFromHtml(html, 'a<\n&')).toEqual([
    [{ text: 'a<', className: 'k', color: '#f00' }],
    [{ text: '&', className: '' }],
  ])
  expect(piecesFromHtml(html, 'other')).toBeNull()
})

test.each([
  ['js', '/**\n', " * It's a line, if you return it.\n", ' */', 'comment'],
  ['js', 'x = `\n', 'return a\n', '`', 'string'],
  ['python', '"""\n', 'for a in b\n\n', '"""', 'string'],
  ['html', '<!--\n', '<b>a</b>\n', '-->', 'comment'],
])('long %s is not cut inside %j', async (language, open, line, close, name) => {
  await loadLanguage(language)
  const code = `${open}${line.repeat(70)}${close}\ny = "/*"\n`.repeat(20)
  const inside = colourCode(code, language).filter(
    (pieces) => pieces.map(({ text }) => text).join('') === line.trimEnd(),
  )
  expect(inside).toHaveLength(1400)
  expect(inside.flat().filter(({ className }) => !className.includes(name))).toEqual([])
})
