import { act, render } from '@testing-library/react'
import { useEffect } from 'react'
import { visit } from 'unist-util-visit'
import { expect, test } from 'vitest'
import { MdPreview } from '../public'

const TEXT = `${'Same [link](/a).\n\n'.repeat(300)}${'- [item](/b)\n'.repeat(100)}`
const EDITS = [
  TEXT,
  `A${TEXT}`,
  `Ab${TEXT}`,
  `Ab\n\n${TEXT}`,
  `Ab\n\n${TEXT.replace('- [', '- new [')}`,
  TEXT,
]

const placesIn = (text) =>
  Array.from(
    text.matchAll(/\[/g),
    ({ index }) => `${index} ${text.slice(0, index).split('\n').length}`,
  )
const placeOf = ({ position: { start } }) => `${start.offset} ${start.line}`

test('a component that shows its position shows the true one after each edit', () => {
  const components = { a: ({ node }) => <a>{placeOf(node)}</a> }
  const { container, rerender } = render(<MdPreview />)
  for (const value of EDITS) {
    rerender(<MdPreview {...{ value, components }} />)
    expect([...container.querySelectorAll('a')].map((link) => link.textContent)).toEqual(
      placesIn(value),
    )
  }
})

test('one that asks only later gets the true one, and is not rendered again for it', () => {
  let [renders, answer] = [0, '']
  const components = {
    a: ({ node }) => (renders++, (<a onClick={() => (answer = placeOf(node))} />)),
  }
  const { container, rerender } = render(<MdPreview value={TEXT} components={components} />)
  renders = 0
  for (const value of EDITS.slice(1, 3)) rerender(<MdPreview {...{ value, components }} />)
  act(() => container.querySelectorAll('a')[350].click())
  expect([answer, renders]).toEqual([placesIn(EDITS[2])[350], 0])
})

test('a step for blocks gets positions in the whole text, and that text', () => {
  const found = []
  const step = () => (tree, file) =>
    visit(
      tree,
      'link',
      ({ position }) =>
        void found.push(String(file).slice(position.start.offset, position.end.offset)),
    )
  render(
    <MdPreview
      value={'a\n\n[b](/c)'}
      plugins={[{ name: 'links', scope: 'block', remarkPlugins: [step] }]}
    />,
  )
  expect(found).toEqual(['[b](/c)'])
})

test("an app's pre stays mounted while a fence with a title arrives", () => {
  let mounts = 0
  function Pre({ children }) {
    useEffect(() => void mounts++, [])
    return <pre>{children}</pre>
  }
  const text = 'Here:\n\n```py title="a.py"\nprint(1)\n```\n\nDone.'
  const { rerender } = render(<MdPreview />)
  for (let end = 1; end <= text.length; end++)
    rerender(<MdPreview value={text.slice(0, end)} streaming components={{ pre: Pre }} />)
  expect(mounts).toBe(1)
})
