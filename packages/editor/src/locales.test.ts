import { defaultPreviewLabels } from '@mdinput/preview'
import { defaultLabels } from '@mdinput/ui'
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { defaultEditorLabels } from './labels'
import { en } from './locales/en'

const placeholders = (labels: Record<string, string>) =>
  Object.fromEntries(
    Object.entries(labels).map(([key, text]) => [key, (text.match(/\{\w+\}/g) ?? []).sort()]),
  )

test('the field, the preview and the editor share no key', () => {
  const keys = [defaultLabels, defaultPreviewLabels, defaultEditorLabels].flatMap(Object.keys)
  expect(Object.keys(en)).toEqual(keys)
})

test.each(['es', 'de', 'fr', 'pt', 'ja', 'zh'])(
  '%s has every key and placeholder, and says that a machine translated it',
  async (code) => {
    const module = await import(`./locales/${code}.ts`)
    expect(Object.keys(module)).toEqual([code])
    expect(placeholders(module[code])).toEqual(placeholders(en))
    expect(Object.values(module[code])).not.toContain('')
    const source = readFileSync(`${import.meta.dirname}/locales/${code}.ts`, 'utf8')
    expect(source).toContain('Machine-translated')
  },
)
