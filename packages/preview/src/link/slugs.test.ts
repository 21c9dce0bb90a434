import Slugger from 'github-slugger'
import { expect, test } from 'vitest'
import { readmes } from '../../../core/src/testing/samples.js'
import { uniqueSlugs } from './slugs'

test('headings get the ids that github-slugger gives them', () => {
  const headings = [
    ...['a', 'a', 'a-1', 'A', '', '', '½ ² Ⅳ ⓐ ٣', 'É_e\u0301 ‿', '見出し、その１。', '🎉 x ❤️'],
    ...readmes(500, 20_000).flatMap((text) => text.match(/^#+ .*/gm) ?? []),
  ]
  const [own, judge] = [uniqueSlugs(), new Slugger()]
  expect(headings.map((each) => own(each))).toEqual(headings.map((each) => judge.slug(each)))
})
