import { describe, expect, test } from 'vitest'
import type { PreviewOptions } from '../../public'
import { attributeOf, show, textsOf } from '../../testing/show'

const fence = (info: string, code = 'a\nb\nc\nd', options?: PreviewOptions) =>
  show(`~~~${info}\n${code}\n~~~`, options)

async function read(info: string, options?: PreviewOptions) {
  const root = await fence(info, undefined, options)
  return {
    language: attributeOf(root, '.md-code', 'data-language')[0] ?? undefined,
    title: textsOf(root, '.md-code-title')[0],
    marked: textsOf(root, '.highlighted-code-line').join('') || undefined,
    first: attributeOf(root, '.md-line', 'data-line-number')[0] ?? undefined,
  }
}

test.each([
  ['', {}],
  ['js:file.js', { language: 'js', title: 'file.js' }],
  [':title', { title: 'title' }],
  ['js : src/a.js', { language: 'js', title: 'src/a.js' }],
  ['title="a b"', { title: 'a b' }],
  ["js title='a {1} showLineNumbers'", { language: 'js', title: 'a {1} showLineNumbers' }],
  ['js title=a.js {2}', { language: 'js', title: 'a.js', marked: 'b' }],
  ['js {1,3-6}', { language: 'js', marked: 'acd' }],
  ['{3-2}', { marked: 'bc' }],
  ['js{1-999999999}', { language: 'js', marked: 'abcd' }],
  ['showLineNumbers', { first: '1' }],
  ['js showLineNumbers=8 {1}', { language: 'js', first: '8', marked: 'a' }],
  ['js showlinenumbers = 0', { language: 'js', first: '0' }],
  ['js showLineNumbers noLineNumbers', { language: 'js' }],
  [
    'ts:a.ts{ 1, 3 - 6 }showLineNumbers',
    { language: 'ts', title: 'a.ts', marked: 'acd', first: '1' },
  ],
  ['{2}showLineNumbers:a.txt', { title: 'a.txt', marked: 'b', first: '1' }],
  ['js:app/[id]/page.js', { language: 'js', title: 'app/[id]/page.js' }],
  ['js key=a:b {x}', { language: 'js' }],
])('the info string %j', async (info, expected) => {
  expect(await read(info)).toEqual(expected)
})

test('every block can be numbered, unless it says noLineNumbers', async () => {
  const options = { code: { showLineNumbers: true } }
  expect(await read('', options)).toEqual({ first: '1' })
  expect(await read('noLineNumbers', options)).toEqual({})
})

test('a numbered block loses its outer blank lines, unless told to keep them', async () => {
  expect(textsOf(await fence('showLineNumbers', '\na\n'), '.md-line')).toEqual(['a'])
  const kept = await fence('showLineNumbers', '\na\n', { code: { keepOuterBlankLine: true } })
  expect(textsOf(kept, '.md-line')).toEqual(['', 'a', ''])
})

test("remark-flexible-code-titles' options are passed on", async () => {
  const root = await fence(':a@b', 'let a', {
    code: {
      titles: {
        titleTagName: 'figcaption',
        containerTagName: 'figure',
        tokenForSpaceInTitle: '@',
        handleMissingLanguageAs: 'js',
        titleProperties: (language) => ({ lang: language }),
      },
    },
  })
  expect(textsOf(root, 'figure > figcaption[lang=js]')).toEqual(['a b'])
  expect(textsOf(root, '.keyword')).toEqual(['let'])
})

describe('colour', () => {
  const keywords = async (info: string, code?: PreviewOptions['code']) =>
    textsOf(await fence(info, 'return 1', { code }), '.token.keyword')

  test.each(['js', 'JavaScript', 'py', 'rust'])('%s is coloured', async (language) => {
    expect(await keywords(language)).toEqual(['return'])
  })

  test.each(['', 'text', 'nope', 'constructor'])('%j is plain', async (language) => {
    expect(await keywords(language)).toEqual([])
  })

  test('aliases, plain-text languages and a fallback', async () => {
    const code = { aliases: { mine: 'js' }, plainText: ['ts'], fallbackLanguage: 'python' }
    for (const name of ['mine', 'nope', '']) expect(await keywords(name, code)).toEqual(['return'])
    for (const name of ['ts', 'text']) expect(await keywords(name, code)).toEqual([])
  })

  test('a token that spans lines is coloured on each', async () => {
    expect(textsOf(await fence('js', '/* a\nb */'), '.md-line > .comment')).toEqual([
      '/* a',
      'b */',
    ])
  })

  test('another highlighter can take over, or none', async () => {
    const highlight = async (code: string, language: string) =>
      `<span class="${language}">${code}</span>`
    expect(textsOf(await fence('odd', 'a', { highlight }), '.md-line > .odd')).toEqual(['a'])
    expect(textsOf(await fence('js', 'let a', { highlight: false }), '.token')).toEqual([])
  })
})

test.each(['diff', 'diff-js'])('%s marks added and removed lines', async (language) => {
  const root = await fence(language, '--- a\n+++ b\n-let a\n+let b\n c')
  expect(attributeOf(root, '.md-line', 'data-change')).toEqual([
    null,
    null,
    'removed',
    'added',
    null,
  ])
  expect(textsOf(root, '.keyword')).toEqual(language === 'diff' ? [] : ['let', 'let'])
})

test('a shell session has prompts and output, and a script has neither', async () => {
  const session = await fence('console', 'me@host:~$ ls \\\n  -l\ntotal 0')
  expect(textsOf(session, '.md-prompt')).toEqual(['me@host:~$', ''])
  expect(textsOf(session, '.md-output')).toEqual(['total 0'])
  expect(textsOf(await fence('sh', '# note\nls'), '.md-prompt, .md-output')).toEqual([])
})

test.each([
  () => {
    throw new Error('no')
  },
  () => Promise.reject(new Error('no')),
])(
  'a highlighter that fails leaves plain code, and the app hears of it (%#)',
  async (highlight) => {
    const errors: string[] = []
    const root = await show('```js\nlet a\n```', {
      highlight,
      onError: (e) => errors.push(e.message),
    })
    expect([root.textContent, errors]).toEqual(['let a\n', ['no']])
  },
)

test("with no highlighter, an app's own component gets the code as a string", async () => {
  const code = ({ children }: { children?: unknown }) => `[${String(children)}]`
  const root = await show('```js\na\nb\n```', { highlight: false, components: { code } })
  expect(root.textContent).toBe('[a\nb\n]')
})

test('an empty fence has no line', async () => {
  expect((await show('```\n```')).querySelector('code')!.innerHTML).toBe('')
})
