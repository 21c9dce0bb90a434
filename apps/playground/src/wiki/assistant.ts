import type { TextState } from 'mdinput'

// A script stands in for a language model. An app would call its own server here.

const SHORTER: [RegExp, string][] = [
  [/\bin order to\b/gi, 'to'],
  [/\bit is (very )?important that each and every one of us writes\b/gi, 'write'],
  [/\bwhat they basically found out\b/gi, 'what you learn'],
  [/,? at the point in time when they find it out\b/gi, ' the same day'],
  [/\b(very|really|basically|just|quite|about) /gi, ''],
  [/\bhas to\b/gi, 'must'],
  [/\bstands for\b/gi, 'is'],
  [/\bgo through\b/gi, 'do'],
]

const SENTENCES = [
  'The gauge counts each tip of the bucket.',
  'Check the funnel for leaves after a storm.',
  'Remember to level the gauge before you test it.',
  'We need a new batch of magnets by spring.',
  'It has to stand clear of walls and trees.',
]

const pause = (time: number) => new Promise((done) => setTimeout(done, time))

export async function* tighten(text: string) {
  const shorter = SHORTER.reduce(
    (result, [wordy, plain]) =>
      result.replace(wordy, (old) =>
        /^[A-Z]/.test(old) ? plain.replace(/^./, (first) => first.toUpperCase()) : plain,
      ),
    text,
  )
  for (const word of shorter.split(/(?<=\s)/)) {
    await pause(70)
    yield word
  }
}

/** Finishes one of a few sentences, once its first letters are there. */
export function complete({ state }: { state: TextState }) {
  const begun = /[\w ]*$/
    .exec(state.value.slice(0, state.selectionStart).slice(-80))![0]
    .trimStart()
  return SENTENCES.find((each) => begun.length > 2 && each.startsWith(begun))?.slice(begun.length)
}
