import { useEffect, useState } from 'react'

export const reply = `This is a **stock reply**, sent a few letters at a time. See [the log](#/editor) for more.

| Night | Rain | Gauge |
| :-- | --: | :-- |
| Monday | 3 mm | *steady* |
| Tuesday | **14 mm** | \`tipped 70 times\` |

To count each tip only once:

\`\`\`js
if (now - lastTip > DEBOUNCE_MS) tips += 1
\`\`\`

- Empty the funnel
- Check the ~~battery~~ solar panel`

/** Stands in for a language model's stream. */
export function useArriving(text: string): { arrived: string; done: boolean } {
  const [length, setLength] = useState(1)
  const done = length >= text.length
  useEffect(() => {
    if (done) return undefined
    const timer = setInterval(() => setLength((before) => before + 3), 40)
    return () => clearInterval(timer)
  }, [done])
  return { arrived: text.slice(0, length), done }
}
