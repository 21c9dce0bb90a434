import fc from 'fast-check'
import { expect, test } from 'vitest'
import { applyChange } from './change'
import { transform } from './transform'

const TEXT = 'abcdefghij'

const changes = (letter) =>
  fc.array(fc.tuple(fc.nat(3), fc.nat(4), fc.nat(2)), { maxLength: 4 }).map((steps) => {
    let at = -1
    return steps.flatMap(([gap, length, count]) => {
      const from = at + 1 + gap
      at = from + length
      const patch = { from, removed: TEXT.slice(from, at), inserted: letter.repeat(count) }
      return from <= TEXT.length && (patch.removed || patch.inserted) ? patch : []
    })
  })

test('two changes give the same text in either order, and neither loses what it wrote', () => {
  fc.assert(
    fc.property(changes('X'), changes('Y'), (mine, theirs) => {
      const after = (first, second, wins) => {
        const text = applyChange(TEXT, first)
        const moved = transform(second, first, wins)
        for (const { from, removed } of moved) expect(text.startsWith(removed, from)).toBe(true)
        return applyChange(text, moved)
      }
      const text = after(theirs, mine, true)
      expect(after(mine, theirs, false)).toBe(text)
      const written = [...mine, ...theirs].map(({ inserted }) => inserted).join('')
      expect(text.replace(/[a-j]/g, '')).toHaveLength(written.length)
    }),
    { seed: 18, numRuns: 3000 },
  )
})
