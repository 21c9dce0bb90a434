import { footnote } from '@mdinput/core'
import { replaceAll, type Styler } from '@mdinput/text'
import { act } from '@testing-library/react'
import { expect, test, vi } from 'vitest'
import { mountField } from '../../../react/src/testing/mount-field'

type Mounted = ReturnType<typeof mountField>

const runAt = (at: number, styler: Styler) => (field: Mounted) => {
  field.select(at)
  field.call((editor) => editor.run(styler))
}

const frame: Styler = ({ left, selection, right }) => ({
  left: `***\n${left}`,
  selection,
  right: `${right}\n***`,
})

// `‸` is where the upload starts, and `@` where it has to land.
test.each<[string, string, (field: Mounted) => void, string]>([
  [
    'a footnote is added',
    'one\n\ntwo‸\n\nthree',
    runAt(3, footnote),
    'one[^1]\n\ntwo@\n\nthree\n\n[^1]: ',
  ],
  [
    'its list is renumbered',
    '1. one\n2. two‸\n3. three',
    (field) => [field.select(6), field.press('Enter')],
    '1. one\n2. \n3. two@\n4. three',
  ],
  [
    'the parent adds a line at each end',
    'one\n\ntwo‸\n\nthree',
    (field) => field.setValue('other\none\n\ntwo\n\nthree\nand three'),
    'other\none\n\ntwo@\n\nthree\nand three',
  ],
  [
    'all matches are replaced',
    'a cat, two‸ cats',
    runAt(0, replaceAll('cat', 'horse')),
    'a horse, two@ horses',
  ],
  [
    "a Styler of the app's edits both ends",
    'one two‸ three',
    runAt(0, frame),
    '***\none two@ three\n***',
  ],
  [
    'all of the text is replaced with its like',
    'one two‸ three',
    (field) => field.call((editor) => editor.replaceRange(0, 13, 'One two three!')),
    'One two@ three!',
  ],
  [
    'a footnote is added, undone and redone',
    'one\n\ntwo‸\n\nthree',
    (field) => [runAt(3, footnote)(field), field.undo(), field.redo(), field.undo()],
    'one\n\ntwo@\n\nthree',
  ],
])('an upload lands where it was started after %s', async (_, before, change, after) => {
  let finish: (stored: { url: string }) => void
  const field = mountField(before, { onUpload: () => new Promise((done) => (finish = done)) })
  await act(() => vi.dynamicImportSettled())
  field.call((editor) => editor.upload([new File([''], 'a.png', { type: 'image/png' })]))
  change(field)
  await act(async () => finish({ url: '/a' }))
  expect(field.textarea.value).toBe(after.replace('@', '![a](/a)'))
})
