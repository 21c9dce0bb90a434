import { DOCUMENTS, documentNamed } from '../documents.mjs'
import { mount } from '../rig/keyboard.mjs'
import { growth, retained } from '../rig/memory.mjs'
import { profiler } from '../rig/profile.mjs'
import { MB, atMost, printTable } from '../rig/report.mjs'

/** Chromium rebuilds a textarea when a script edits it: far sooner with few lines, all in ASCII. */
const simplified = (text) => text.replace(/[^!-~]/g, ' ').replace(/.{4000}/g, '\nText $&\n')

/** Runs in the page. The edits lie far apart, so each is an undo step of its own. */
async function edit(count) {
  const { editor, flushSync, pause, text } = window.bench
  const textarea = document.querySelector('textarea')
  const start = text().length
  for (let index = 0; index < count; index++) {
    const from = (index * 7919) % (start - 20)
    // V8 copies a short slice, but a longer one keeps the whole document that it was cut from.
    const inserted = `an edit, ${String(index).padStart(8, '0')}`
    const to = from + inserted.length - 1
    flushSync(() => {
      if (index % 2) return editor().replaceRange(from, to, inserted)
      textarea.setRangeText(inserted, from, to, 'end')
      textarea.dispatchEvent(new InputEvent('input', { bubbles: true, inputType: 'insertText' }))
    })
    if (index % 100 === 0) await pause(0)
  }
  if (text().length !== start + count) throw new Error('Not every edit reached the parent.')
}

/** Runs in the page. */
function undo(count) {
  const { editor, flushSync, text } = window.bench
  const start = text().length
  for (let index = 0; index < count; index++) flushSync(() => editor().undo())
  if (text().length !== start - count) throw new Error('The edits are not one undo step each.')
}

export async function history(lab, flags) {
  if (!flags.wanted('mdinput')) return []
  const size = flags.sizes?.at(-1) ?? '1m'
  const { bytes } = await lab.withPage(
    'mdinput',
    async (page) => {
      // Laying out a megabyte after each edit would take many minutes, and adds nothing to history.
      await page.addStyleTag({ content: '#stage { display: none }' })
      await mount(page, simplified(documentNamed(size).text))
      const before = await retained(page)
      await profiler(page, 'history', flags.profile)('run', () => page.evaluate(edit, flags.edits))
      const after = await retained(page)
      await page.evaluate(undo, Math.min(flags.edits, 100))
      return growth(before, after)
    },
    1800,
  )

  const what = `${flags.edits.toLocaleString('en')} edits to ${DOCUMENTS[size].title}`
  printTable(
    'History',
    'Growth of the heap after garbage collection. Half are input events, half `replaceRange`, in ASCII text.',
    ['After', 'Growth'],
    [[what, MB(bytes)]],
  )
  const isTheTarget = size === '1m' && flags.edits >= 10_000
  return isTheTarget ? atMost(`History after ${what}`, bytes, 20e6, MB) : []
}
