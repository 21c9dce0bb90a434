import { MdInput } from 'mdinput'

const toolbar = ['find', '|', 'undo', 'redo'] as const
const keymap = { 'Mod+F': 'find' } as const

const forecast = `## Rain this week

- **Monday:** light rain, clearing by noon
- **Tuesday:** dry, so check the drain
- **Wednesday:** Rain and a rainbow
- **Thursday:** heavy rain; take the train
`

export function Find() {
  return <MdInput aria-label="Forecast" defaultValue={forecast} toolbar={toolbar} keymap={keymap} />
}
