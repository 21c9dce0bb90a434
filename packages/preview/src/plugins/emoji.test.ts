import { expect, test } from 'vitest'
import { attributeOf, show } from '../testing/show'
import { emoji } from './emoji'

const plugins = [emoji({ shortcodes: { shipit: '🚀' } })]

test.each([
  ['Done :tada:', 'Done 🎉'],
  [':+1::-1:', '👍👎'],
  ['**:white_check_mark:**', '✅'],
  ['great:smile:', 'great😄'],
  ['note: :shipit:', 'note: 🚀'],
  [':nope:smile:', ':nope😄'],
  ['\\:tada:', ':tada:'],
  ['`:tada:`', ':tada:'],
])('%j reads %j', async (markdown, expected) => {
  expect((await show(markdown, { plugins })).textContent).toBe(expected)
})

test.each([':nope:', ':constructor:', '10:100:1', 'std::link::Path', 'https://a.example/:tada:/b'])(
  '%j stays as it is',
  async (markdown) => {
    expect((await show(markdown, { plugins })).textContent).toBe(markdown)
  },
)

test('the address of a link is left alone', async () => {
  const root = await show('[:tada:](/:tada:)', { plugins })
  expect([root.textContent, ...attributeOf(root, 'a', 'href')]).toEqual(['🎉', '/:tada:'])
})
