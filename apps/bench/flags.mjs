import { parseArgs } from 'node:util'
import { DOCUMENTS } from './documents.mjs'
import { ACTIONS } from './rig/actions.mjs'
import { SUBJECTS } from './subjects.mjs'

const DOINGS = [...Object.keys(ACTIONS), 'passage']

const usage = (suites) => `Usage: npm run bench -- [flags]

  --suite a,b    ${suites.join(', ')}
  --only a,b     ${Object.keys(SUBJECTS).join(', ')}
                 (the textarea always runs, as the baseline)
  --sizes a,b    ${Object.keys(DOCUMENTS).join(', ')}
  --actions a,b  for the keys suite: ${DOINGS.join(', ')}
  --rounds 10    turns for each editor, each in a fresh page
  --keys 20      timed keys in a turn
  --edits 10000  edits in the history suite
  --source       build from packages/*/src, unminified, instead of dist
  --profile      print the costliest functions, and style, layout and paint totals
  --chart        write docs/benchmark.svg from the typing suite`

export function readFlags(suites) {
  try {
    return parse(suites)
  } catch (error) {
    console.error(`${error.message}\n\n${usage(suites)}`)
    process.exit(2)
  }
}

function parse(suites) {
  const { values } = parseArgs({
    options: {
      suite: { type: 'string' },
      only: { type: 'string' },
      sizes: { type: 'string' },
      actions: { type: 'string' },
      rounds: { type: 'string', default: '10' },
      keys: { type: 'string', default: '20' },
      edits: { type: 'string', default: '10000' },
      source: { type: 'boolean' },
      profile: { type: 'boolean' },
      chart: { type: 'boolean' },
      help: { type: 'boolean' },
    },
  })
  if (values.help) {
    console.log(usage(suites))
    process.exit()
  }

  function list(flag, known) {
    const chosen = values[flag]?.split(',')
    const unknown = chosen?.find((name) => !known.includes(name))
    if (unknown !== undefined) throw new Error(`--${flag} does not know "${unknown}".`)
    return chosen
  }
  function count(flag) {
    if (!/^[1-9]\d*$/.test(values[flag])) throw new Error(`--${flag} takes a number from 1 up.`)
    return Number(values[flag])
  }

  const only = list('only', Object.keys(SUBJECTS))
  const actions = list('actions', DOINGS) ?? DOINGS
  return {
    ...values,
    doing: (action) => actions.includes(action),
    suites: list('suite', suites) ?? suites,
    sizes: list('sizes', Object.keys(DOCUMENTS)),
    wanted: (subject) => !only || subject === 'textarea' || only.includes(subject),
    rounds: count('rounds'),
    keys: count('keys'),
    edits: count('edits'),
  }
}
