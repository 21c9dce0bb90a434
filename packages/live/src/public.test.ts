import { expect, test } from 'vitest'
import * as entry from './public'

test('mdinput/live exports exactly this', () => {
  expect(Object.keys(entry)).toEqual(['MdLive'])
})
