const MOD = 'ControlOrMeta+'

const ALL = ['textarea', 'mdinput', 'codemirror']

const BULLETS = '- Sow the peas early\n- Water the beans\n- Weed the onions\n'
const NUMBERS = Array.from({ length: 8 }, (_, at) => `${at + 1}. Step ${'abcdefgh'[at]} of it\n`)

/** The document with two lists before the paragraph of its caret. */
export function withLists({ text, caret, plain }) {
  const at = text.lastIndexOf('\n\n', caret) + 2
  const lists = `${BULLETS}\nThen:\n\n${NUMBERS.join('')}\n`
  return { text: text.slice(0, at) + lists + text.slice(at), caret: caret + lists.length, plain }
}

/**
 * What is timed, in this order. Each round starts at the end of `after`, or else of a word in a
 * paragraph. `keys` are timed; `before` and `tidy` are not, and keep the rounds alike. An action
 * runs in the two editors, or in the subjects that `in` names.
 */
export const ACTIONS = {
  marker: { title: 'A marker', keys: ['*', '`'], tidy: ['Backspace', 'Backspace'] },
  backspace: { title: 'Backspace', before: ['x'], keys: ['Backspace'] },
  enter: {
    title: 'Enter in a list',
    after: 'Water the beans',
    keys: ['Enter'],
    tidy: ['x'],
    in: ALL,
  },
  renumber: {
    title: 'Enter that renumbers four items',
    after: 'Step d of it',
    keys: ['Enter'],
    tidy: [`${MOD}KeyZ`],
  },
  unlist: {
    title: 'Backspace on a list marker',
    after: 'Weed the onions',
    before: ['Enter'],
    keys: ['Backspace'],
  },
  tab: { title: 'Tab', after: 'Water the beans', keys: ['Tab', 'Shift+Tab'] },
  // CodeMirror has no such command.
  bold: { title: 'Bold', keys: [`${MOD}KeyB`, `${MOD}KeyB`], in: ['mdinput'] },
  undo: { title: 'Undo', before: [' ', 'x'], keys: [`${MOD}KeyZ`] },
  paste: {
    title: 'A short paste',
    in: ALL,
    clipboard: { 'text/plain': ' a few words' },
    keys: [`${MOD}KeyV`],
  },
  rich: {
    title: 'A short paste of HTML',
    clipboard: { 'text/plain': 'a few words', 'text/html': 'a <b>few</b> words' },
    keys: [`${MOD}KeyV`],
  },
  ...Object.fromEntries(
    ['insertText', 'setRangeText'].map((way) => [
      way,
      {
        title: `A new item by \`${way}\` alone`,
        after: 'Water the beans',
        way,
        keys: ['F2'],
        in: ['textarea'],
      },
    ]),
  ),
}

/** A writer's minute in small: words, a slip, markers, a list, a command and an undo. */
export const PASSAGE = [
  ...[...' and the', 'Backspace', ...'en `code`.', 'Enter', 'Enter'],
  ...[...'- one item', 'Enter', ...'two', 'Tab', 'Enter', ...'a third', `${MOD}KeyB`, `${MOD}KeyZ`],
  ...[...' goes here.', 'Enter', 'Enter', 'Enter', ...'It is _done_'],
]
