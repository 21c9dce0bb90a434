import { cpuOf } from '../rig/cpu.mjs'
import { mount } from '../rig/keyboard.mjs'
import { atMost, printTable, timeCell } from '../rig/report.mjs'
import { ratio } from '../rig/statistics.mjs'
import { takeTurns } from '../rig/turns.mjs'
import { SUBJECTS } from '../subjects.mjs'

const STEP = 20

/** 10 kB of text that arrives a few words at a time. */
export async function streaming(lab, flags) {
  const subjects = ['streamdown', 'mdpreview-streaming', 'plain-text'].filter(flags.wanted)
  if (subjects.length === 0) return []
  const time = await takeTurns(
    lab,
    { ...flags, rounds: Math.min(flags.rounds, 5) },
    { subjects, sizes: ['10k'] },
    async (page, { text }, profile) => {
      await mount(page, '')
      const arrive = () => page.evaluate((args) => window.bench.stream(...args), [text, STEP])
      const total = await profile('text', () => cpuOf(page, arrive))
      return { step: [total / Math.ceil(text.length / STEP)] }
    },
  )
  const [peer, own] = ['streamdown', 'mdpreview-streaming'].map((name) => time(name, '10k', 'step'))
  printTable(
    'Text that is arriving',
    `Milliseconds of CPU for each ${STEP} characters of 10 kB: median / p95.`,
    ['Renderer', 'One step'],
    subjects.map((name) => [SUBJECTS[name].title, timeCell(time(name, '10k', 'step'), peer)]),
  )
  return atMost('A step of streaming, against Streamdown', ratio(own, peer), 0.5)
}
