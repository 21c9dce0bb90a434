import { expect, test, vi } from 'vitest'
import { colourCode, languageNames, loadLanguage } from './index'
import { registerLanguage } from './register'

const classesOf = async (code: string, language: string) => {
  await loadLanguage(language)
  return colourCode(code, language)[0]!.flatMap(({ text, className }) =>
    className ? `${text}: ${className}` : [],
  )
}

test('a grammar colours under its name and its aliases', async () => {
  registerLanguage('Recipe', { keyword: /\bstir\b/ }, { aliases: ['rcp'] })
  expect(languageNames()).toContain('rcp')
  expect(await classesOf('stir well', 'RCP')).toEqual(['stir: token keyword'])
})

test('a function can build on the language that it replaces', async () => {
  registerLanguage('sql', ({ languages }) => languages.extend('sql', { boolean: /MAYBE/ }), {
    needs: ['sql'],
  })
  expect(await classesOf('SELECT MAYBE', 'sql')).toEqual([
    'SELECT: token keyword',
    'MAYBE: token boolean',
  ])
})

test('one that is set as Prism’s files do outlasts mdinput/languages', async () => {
  registerLanguage('zig', (prism) => void (prism.languages.zig = { symbol: /const/ }))
  await import('./all-languages')
  expect(await classesOf('const', 'zig')).toEqual(['const: token symbol'])
})

test('what is wrong is named', async () => {
  expect(() => registerLanguage('two words', {})).toThrow('one word')
  expect(() => registerLanguage('a', undefined as never)).toThrow('"a" needs a Prism grammar')
  expect(() => registerLanguage('a', {}, { needs: ['nope'] })).toThrow('"a" needs "nope"')
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => undefined)
  registerLanguage('empty', () => undefined)
  expect(await classesOf('text', 'empty')).toEqual([])
  expect(String(warn.mock.calls[0]![1])).toContain('made no grammar')
})
