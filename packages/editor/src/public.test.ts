import { expect, test } from 'vitest'
import * as entry from './public'

test('mdinput/editor exports exactly this', () => {
  expect(Object.keys(entry)).toEqual(['MdEditor'])
})
