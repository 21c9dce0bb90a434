import { vi } from 'vitest'
import { Field } from '../model/field'
import { codeMode } from '../model/mode'

/** A field with no page, no React and, unless it is given one, a history that only listens. */
export function bareField(
  value,
  caret = value.length,
  options = {},
  history = { record: vi.fn() },
) {
  const nothing = () => undefined
  const owner = {
    options,
    surface: { hasSeveralCarets: true, show: nothing, reveal: nothing, finishComposition: nothing },
    control: { sync: nothing },
    ...{ dispatched: vi.fn(), announce: vi.fn(), report: vi.fn(), showRanges: vi.fn() },
  }
  const field = new Field({ value, selection: [[caret, caret]] }, codeMode('text'), history, owner)
  return { field, history, owner }
}
