import { expect, test } from 'vitest'
import { draftsIn } from '../rig/drafts.js'
import { inputMethod } from '../rig/input-method.js'
import { browserPage } from '../rig/page.js'

const SEED = Number(process.env.SEED ?? 1)
const STEPS = Number(process.env.STEPS ?? 120)

const page = browserPage()
const { open, everywhere, set } = draftsIn(page)

// No command writes or removes these, so they tell what has become of the typing.
const LETTERS = 'абвгдежз猫犬'
const typedIn = (text) =>
  [...text]
    .filter((each) => LETTERS.includes(each))
    .sort()
    .join('')

const COMMANDS = ['Mod+B', 'Mod+I', 'Mod+Shift+8', 'Mod+Shift+7', 'Mod+Shift+.', 'Enter', 'Space']
const MOVES = ['ArrowLeft', 'ArrowUp', 'Home', 'End', 'Mod+End']

page.onBothSurfaces(() => {
  test.each([
    { parent: 'echo' },
    { parent: 'debounce', delay: 40, optimistic: true },
    { parent: 'delay', delay: 30, optimistic: true },
    { parent: 'transition', delay: 10, optimistic: true },
  ])(
    'any mix of events keeps every letter, and all in agreement: %j',
    { timeout: 3_600_000 },
    async (props) => {
      let seed = SEED
      const pick = (list) => list[(seed = (seed * 48271) % 2147483647) % list.length]
      const { compose, confirm, key } = await inputMethod(page)
      const shown = async () => (await everywhere())[0]
      const agreement = () =>
        expect.poll(async () => new Set(await everywhere()).size, { interval: 10 }).toBe(1)
      await open('start‸', { ...props, mentions: true })
      let typed = ''
      const next = () => (typed += pick(LETTERS)).at(-1)
      // A command may have selected a word, which typing would replace.
      const collapse = () =>
        page.evaluate(() => window.editor.setSelection(window.editor.state.selectionEnd))
      const composing = async () => {
        await compose('k')
        await compose(next())
      }

      const ACTIONS = {
        type: () => key({ key: next(), text: typed.at(-1) }),
        async slip() {
          await page.type('q')
          await page.press('Backspace')
        },
        compose: () => composing().then(() => confirm(typed.at(-1))),
        cancel: () => compose('k').then(() => compose('')),
        command: () => page.press(pick(COMMANDS)).then(collapse),
        move: () => page.press(pick(MOVES)),
        interrupt: () =>
          composing()
            .then(() => page.click('[aria-label=Bold]'))
            .then(collapse),
        insert: () => composing().then(() => page.evaluate(() => window.editor.insert(' '))),
        async undo() {
          const before = await shown()
          await page.press('Mod+Z', 'Mod+Shift+Z')
          expect(await shown()).toBe(before)
          await collapse()
        },
        async outside() {
          if (pick([true, false])) await composing()
          await agreement()
          const text = `${next()}${pick([' ', '\n'])}${await shown()}`
          await set('setValue', text)
          await expect.poll(shown).toBe(text)
        },
        async hide() {
          if (pick([true, false])) await composing()
          await set('hide', pick(['activity', 'suspense']))
          await set('hide', false)
          await page.waitFor(
            () => document.querySelector('[data-md-coloured], .cm-content') !== null,
          )
          await page.evaluate(() => window.editor.focus())
        },
      }
      const names = [...Object.keys(ACTIONS), 'type', 'type', 'type', 'compose', 'command']

      for (let step = 0; step < STEPS; step++) {
        const name = pick(names)
        await ACTIONS[name]()
        const [text, overlay, state] = await everywhere()
        expect([overlay, state, typedIn(text)], `step ${step}: ${name}`).toEqual([
          text,
          text,
          typedIn(typed),
        ])
      }
      await agreement()
      expect(typedIn(await shown())).toBe(typedIn(typed))
    },
  )
})
