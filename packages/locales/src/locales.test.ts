import { defaultEditorLabels } from '@mdinput/editor'
import { extensionLabels } from '@mdinput/extensions'
import { defaultLiveLabels } from '@mdinput/live'
import { defaultPreviewLabels, layoutLabels } from '@mdinput/preview'
import { defaultLabels } from '@mdinput/ui'
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { en } from './en'

const placeholders = (labels: Record<string, string>) =>
  Object.fromEntries(
    Object.entries(labels).map(([key, text]) => [key, (text.match(/\{\w+\}/g) ?? []).sort()]),
  )

test('the field, the preview and the editors share no key', () => {
  const keys = [
    defaultLabels,
    defaultPreviewLabels,
    defaultEditorLabels,
    defaultLiveLabels,
    layoutLabels,
    extensionLabels,
  ].flatMap(Object.keys)
  expect(Object.keys(en)).toEqual(keys)
})

test.each(['es', 'de', 'fr', 'pt', 'ja', 'zh'])(
  '%s has every key and placeholder, and says that a machine translated it',
  async (code) => {
    const module = await import(`../src/${code}.ts`)
    expect(Object.keys(module)).toEqual([code])
    expect(placeholders(module[code])).toEqual(placeholders(en))
    expect(Object.values(module[code])).not.toContain('')
    const source = readFileSync(`${import.meta.dirname}/${code}.ts`, 'utf8')
    expect(source).toContain('Machine-translated')
  },
)
