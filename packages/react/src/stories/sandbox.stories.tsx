import * as core from '@mdinput/core'
import type { Meta, StoryObj } from '@storybook/react-vite'
import { useState, type ReactElement } from 'react'
import { commands, useMdInput } from '../public'
import { SAMPLE } from './sample'

const { enter, softBreak, backspace, indent, outdent } = core

const STYLERS: Record<string, core.Styler> = {
  ...Object.fromEntries(
    Object.values(commands).map(({ id, style }) => [id === 'heading' ? 'cycleHeading' : id, style]),
  ),
  ...{ enter, softBreak, backspace, indent, outdent },
  'heading(1)': core.heading(1),
  "linkTo({ url: '/a' })": core.linkTo({ url: '/a' }),
  "fence('js')": core.fence('js'),
  "insert('→')": core.insert('→'),
  "wrap('==')": core.wrap('=='),
  "linePrefix('% ')": core.linePrefix('% '),
}

function Sandbox(): ReactElement {
  const editor = useMdInput({ defaultValue: SAMPLE, 'aria-label': 'Text', rows: 14 })
  const [outcome, setOutcome] = useState('Select some text and apply a Styler.')
  const apply = (name: string, styler: core.Styler): void => {
    const state = core.splitSelection(editor.state)
    setOutcome(`${name} ${styler(state) === state ? 'declined' : 'applied'}.`)
    editor.run(styler)
  }
  return (
    <div style={{ display: 'grid', gap: 12 }}>
      <div style={{ display: 'flex', flexWrap: 'wrap', gap: 8 }}>
        {Object.entries(STYLERS).map(([name, styler]) => (
          <button key={name} style={{ padding: '4px 8px' }} onClick={() => apply(name, styler)}>
            {name}
          </button>
        ))}
      </div>
      <textarea {...editor.textareaProps} />
      <output>{outcome}</output>
      <dl style={{ display: 'grid', gridTemplateColumns: 'auto 1fr', gap: 8, margin: 0 }}>
        {Object.entries(core.splitSelection(editor.state)).flatMap(([part, text]) => [
          <dt key={part}>{part}</dt>,
          <dd key={`${part} text`}>
            <code>{JSON.stringify(text)}</code>
          </dd>,
        ])}
      </dl>
    </div>
  )
}

export default { title: 'Stylers/Sandbox', render: () => <Sandbox /> } satisfies Meta

export const AnyStyler: StoryObj = {}
