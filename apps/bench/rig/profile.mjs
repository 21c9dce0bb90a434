import { printTable } from './report.mjs'

const PHASES = {
  UpdateLayoutTree: 'Style',
  Layout: 'Layout',
  PrePaint: 'Pre-paint',
  Paint: 'Paint',
  Layerize: 'Layerize',
  Commit: 'Commit',
}
const TOP = 15

function sumBy(entries) {
  const sums = new Map()
  for (const [name, amount] of entries) sums.set(name, (sums.get(name) ?? 0) + amount)
  return [...sums].sort((a, b) => b[1] - a[1])
}

function selfTimes({ nodes, samples, timeDeltas }) {
  const names = new Map(
    nodes.map(({ id, callFrame: { functionName, url, lineNumber } }) => [
      id,
      `${functionName || '(anonymous)'}${url ? ` :${lineNumber + 1}` : ''}`,
    ]),
  )
  return sumBy(samples.map((id, index) => [names.get(id), timeDeltas[index + 1] ?? 0]))
    .filter(([name]) => !['(idle)', '(program)'].includes(name))
    .slice(0, TOP)
}

function phaseTimes({ traceEvents }) {
  const ends = {}
  // A layer's paint is traced inside that of the page, and must not count twice.
  const outermost = ({ name, ts, dur }) => ts >= (ends[name] ?? 0) && (ends[name] = ts + dur)
  return sumBy(
    traceEvents
      .filter(({ name, dur }) => Object.hasOwn(PHASES, name) && dur)
      .sort((a, b) => a.ts - b.ts || b.dur - a.dur)
      .filter(outermost)
      .map(({ name, dur }) => [`**${PHASES[name]}**`, dur]),
  )
}

/** Runs some work, which returns a sample or a list of them, and prints where its time went. */
export const profiler = (page, title, enabled) => async (unit, work) => {
  if (!enabled) return work()
  const browser = page.context().browser()
  const session = await page.context().newCDPSession(page)
  await session.send('Profiler.enable')
  await session.send('Profiler.setSamplingInterval', { interval: 200 })
  await browser.startTracing(page, { categories: ['devtools.timeline'] })
  await session.send('Profiler.start')
  const result = await work()
  const { profile } = await session.send('Profiler.stop')
  const trace = JSON.parse(await browser.stopTracing())

  const count = [result].flat().length
  printTable(
    `Profile: ${title}, ${unit}`,
    "A layout that a script forces also counts in that function's self time.",
    ['Phase or function', `ms per ${unit}`],
    [...phaseTimes(trace), ...selfTimes(profile)].map(([name, microseconds]) => [
      name,
      (microseconds / 1000 / count).toFixed(3),
    ]),
  )
  return result
}
