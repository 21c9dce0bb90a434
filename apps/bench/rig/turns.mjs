import { DOCUMENTS, documentNamed } from '../documents.mjs'
import { SUBJECTS } from '../subjects.mjs'
import { TooSlow } from './lab.mjs'
import { profiler } from './profile.mjs'
import { summarize } from './statistics.mjs'

const SLOW_ROUNDS = 2

/**
 * Lets the subjects take turns on each document, so that a busy spell on the machine falls on all
 * alike. `turn` returns lists of samples by name, and the result looks up their summaries.
 */
export async function takeTurns(lab, flags, { subjects, sizes, seconds }, turn) {
  const samples = new Map()
  const tooSlow = new Set()
  for (const size of sizes) {
    for (let round = 0; round < flags.rounds; round++) {
      const shift = round % subjects.length
      for (const subject of [...subjects.slice(shift), ...subjects.slice(0, shift)]) {
        const key = `${subject} ${size}`
        const { slow, triesHuge, skipsHuge = slow && !triesHuge } = SUBJECTS[subject]
        const sitsOut = (slow && round >= SLOW_ROUNDS) || (skipsHuge && DOCUMENTS[size].huge)
        if (sitsOut || tooSlow.has(key)) continue
        const profiled = flags.profile && round === 0
        try {
          const taken = await lab.withPage(
            subject,
            (page) => turn(page, documentNamed(size), profiler(page, key, profiled), subject),
            seconds,
          )
          samples.set(key, [...(samples.get(key) ?? []), taken])
        } catch (error) {
          if (!(error instanceof TooSlow)) throw new Error(`Failed: ${key}`, { cause: error })
          console.error(`Given up on ${size}: ${error.message}`)
          tooSlow.add(key)
          samples.delete(key)
        }
      }
    }
  }
  return (subject, size, name) => {
    const key = `${subject} ${size}`
    if (tooSlow.has(key)) return { median: Infinity, p95: Infinity }
    const taken = samples.get(key)?.flatMap((each) => each[name] ?? [])
    return taken?.length ? summarize(taken) : undefined
  }
}
