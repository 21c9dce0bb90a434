import { MdInput } from 'mdinput'
import type { Theme } from '../theme'

const toolbar = ['find', '|', 'undo', 'redo'] as const
const keymap = { 'Mod+F': 'find' } as const

const forecast = `## Rain this week

- **Monday:** light rain, clearing by noon
- **Tuesday:** dry, so check the drain
- **Wednesday:** Rain and a rainbow
- **Thursday:** heavy rain; take the train
`

export function Find({ theme }: { theme: Theme }) {
  return (
    <MdInput
      aria-label="Forecast"
      defaultValue={forecast}
      theme={theme}
      toolbar={toolbar}
      keymap={keymap}
    />
  )
}
