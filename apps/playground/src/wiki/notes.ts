import { anchorAt, type CommentThread } from 'mdinput/extensions/comments'

export type Thread = CommentThread & { messages: { team: string; text: string }[] }

export type Note = { title: string; icon: string; text: string; threads: Thread[] }

const HOME = `# Rain gauge handbook

We build a rain gauge that runs for a year on one battery. Read [[Assembly]] first, and go through [[Calibration]] before a gauge leaves the bench.

## This month

- [x] Order the new funnels, with @design
- [ ] Fix the double count in heavy rain
  - It shows above 40 mm an hour
  - @firmware suspects the reed switch
- [ ] Translate the guide, with @docs

## How we write here

In order to keep these notes useful, it is very important that each and every one of us writes down what they basically found out, at the point in time when they find it out.

> [!TIP]
> Select that sentence, and choose **Tighten**. Type \`[[\` to link to a note, or \`@\` to mention a team.
`

const ASSEMBLY = `# Assembly

One gauge takes about twenty minutes.

## Parts

| Part           | Count | From      |
| -------------- | ----: | --------- |
| Funnel         |     1 | @design   |
| Tipping bucket |     1 | @design   |
| Board          |     1 | @firmware |

## Steps

1. Press the magnet into the bucket.
2. Seat the bucket on its pin.
   - It has to tip under its own weight
   - Never oil the pin
3. Clip in the board, and close the case.

Then go on to [[Calibration]].
`

const CALIBRATION = `# Calibration

Each tip of the bucket stands for **0.2 mm** of rain.

## On the bench

Pour 100 ml through the funnel over ten minutes, and count the tips. A good gauge gives 49 to 51.

\`\`\`js
const millimetres = tips * 0.2
\`\`\`

## If it is off

Turn both screws by the same amount. Back to the [[Handbook]].
`

function note(
  title: string,
  icon: string,
  text: string,
  ...about: [string, Thread['messages']][]
): Note {
  const threads = about.map(([quote, messages]) => {
    const from = text.indexOf(quote)
    return { id: quote, anchor: anchorAt(text, from, from + quote.length), messages }
  })
  return { title, icon, text, threads }
}

const FIRST_NOTES = [
  note('Handbook', '🌧', HOME, [
    'a year on one battery',
    [
      { team: 'support', text: 'Does that hold in a cold winter?' },
      { team: 'firmware', text: 'Down to −15 °C. Below that, expect nine months.' },
    ],
  ]),
  note('Assembly', '🔧', ASSEMBLY, [
    'Never oil the pin',
    [{ team: 'design', text: 'Oil holds dust, and the bucket then sticks.' }],
  ]),
  note('Calibration', '📏', CALIBRATION),
]

export const titles = FIRST_NOTES.map(({ title }) => title)

// This browser stands in for the wiki's server.
const KEY = 'playground-wiki'

export function loadNotes(): Note[] {
  try {
    return JSON.parse(localStorage.getItem(KEY)!) ?? FIRST_NOTES
  } catch {
    return FIRST_NOTES
  }
}

/** False if the browser has refused them. */
export function storeNotes(notes: Note[]): boolean {
  try {
    localStorage.setItem(KEY, JSON.stringify(notes))
    return true
  } catch {
    return false
  }
}
