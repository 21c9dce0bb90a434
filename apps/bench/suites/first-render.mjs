import { execFileSync } from 'node:child_process'
import { resolve } from 'node:path'
import { DOCUMENTS, documentNamed } from '../documents.mjs'
import { cpuOf } from '../rig/cpu.mjs'
import { mount } from '../rig/keyboard.mjs'
import { atMost, printTable, timeCell } from '../rig/report.mjs'
import { ratio, summarize } from '../rig/statistics.mjs'
import { takeTurns } from '../rig/turns.mjs'
import { SUBJECTS } from '../subjects.mjs'

const PEER = 'react-markdown'
const PLACES = { browser: 'in a new page', cold: 'in a new server', warm: 'in a warm server' }

/** The renders before this one are the server's warming up. */
const WARM = 6

function onServers(subjects, size, rounds) {
  const samples = Object.fromEntries(subjects.map((name) => [name, { cold: [], warm: [] }]))
  const script = resolve(import.meta.dirname, '../rig/server-render.mjs')
  const input = JSON.stringify(documentNamed(size).text)
  for (let round = 0; round < rounds; round++)
    for (const subject of subjects) {
      const env = { ...process.env, NODE_ENV: 'production' }
      const times = JSON.parse(execFileSync(process.execPath, [script, subject], { input, env }))
      samples[subject].cold.push(times[0])
      samples[subject].warm.push(...times.slice(WARM))
    }
  return (subject, place) => samples[subject] && summarize(samples[subject][place])
}

/** The CPU time of showing a text for the first time, until nothing more changes. */
export async function firstRender(lab, flags) {
  const subjects = [PEER, 'markdown-to-jsx', 'mdpreview', 'mdpreview-plain'].filter(flags.wanted)
  if (subjects.length === 0) return []
  const sizes = flags.sizes ?? ['100k', 'comments']
  const inPage = await takeTurns(
    lab,
    flags,
    { subjects, sizes },
    async (page, { text }, profile) => {
      await page.evaluate(() => window.bench.warmUp())
      const show = () => mount(page, text).then(() => page.evaluate(() => window.bench.settled()))
      return { cpu: [await profile('render', () => cpuOf(page, show))] }
    },
  )

  const rows = []
  const targets = []
  for (const size of sizes) {
    const onServer = onServers(subjects, size, flags.rounds)
    for (const [place, title] of Object.entries(PLACES)) {
      const time = (name) =>
        place === 'browser' ? inPage(name, size, 'cpu') : onServer(name, place)
      const what = `${DOCUMENTS[size].title}, ${title}`
      rows.push([what, ...subjects.map((name) => timeCell(time(name), time(PEER)))])
      const [own, limit] = place === 'browser' ? ['mdpreview', 0.8] : ['mdpreview-plain', 0.3]
      targets.push(
        ...atMost(`${SUBJECTS[own].title}: ${what}`, ratio(time(own), time(PEER)), limit),
      )
    }
  }
  printTable(
    'A first render',
    'Milliseconds of CPU: median / p95. react-markdown has GFM, raw HTML and sanitising.',
    ['Text', ...subjects.map((name) => SUBJECTS[name].title)],
    rows,
  )
  return targets
}
