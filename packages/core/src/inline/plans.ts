import type { Spelling } from './spellings'

/** A run of a format has its usual markers, other markers, or HTML tags. */
export type Choice = 0 | 1 | 2

export const HTML: Choice = 2

/** One way to write a paragraph: whether to add backslashes, and a choice for each of five runs. */
export type Plan = { escapes: boolean; choices: Choice[] }

const COSTS = { escapes: 6, choice: [0, 1, 20] }

const costOf = ({ escapes, choices }: Plan): number =>
  choices.reduce<number>((sum, choice) => sum + COSTS.choice[choice]!, escapes ? COSTS.escapes : 0)

let plans: Plan[] | undefined

/** Every plan, the one that is least in the writer's way first. */
export const allPlans = (): Plan[] =>
  (plans ??= Array.from({ length: 2 * 3 ** 5 }, (_, n) => ({
    escapes: n % 2 === 1,
    choices: [1, 3, 9, 27, 81].map((unit) => (Math.floor(n / 2 / unit) % 3) as Choice),
  })).sort((a, b) => costOf(a) - costOf(b)))

/** The spelling that a plan picks for its run number `run`. Later runs share the last choice. */
export const spellingIn = ({ choices }: Plan, run: number, ways: Spelling[]): Spelling => {
  const choice = choices[Math.min(run, choices.length - 1)]!
  return choice === HTML ? ways.at(-1)! : ways[choice && ways[2] ? 1 : 0]!
}

/** Each try is a parse. Past this many characters in all, the plans that are left seldom help. */
export const MOST_PARSED = 400_000
