import { MdInput } from 'mdinput'
import { MdPreview } from 'mdinput/preview'
import { useState, type CSSProperties } from 'react'
import { Choice } from '../choice'

const names = { page: 'This page', paper: 'Paper', terminal: 'Terminal', plum: 'Plum' }

const looks: Record<keyof typeof names, CSSProperties & Record<`--md-${string}`, string>> = {
  page: {},
  paper: {
    background: '#f6efe0',
    color: '#3d3222',
    '--md-background': '#fffbf2',
    '--md-surface': '#f9f2e3',
    '--md-border': '#dccfb4',
    '--md-accent': '#9a3d12',
    '--md-font-family': 'Georgia, serif',
    '--md-font-size': '16px',
  },
  terminal: {
    background: '#07100b',
    color: '#c4ecd2',
    '--md-accent': '#4ade80',
    '--md-border': '#24452f',
    '--md-radius': '0',
  },
  // No variables at all.
  plum: { background: '#2a1633', color: '#f1e4f7' },
}

export function Theming() {
  const [look, setLook] = useState<keyof typeof names>('paper')
  const [text, setText] = useState('## Rain log\n\n**14 mm** by [the gauge](#/editor), `80` ms.')

  return (
    <div className="stack">
      <div className="controls">
        <Choice name="Look" options={names} value={look} onChange={setLook} />
      </div>
      <div className="stage" style={looks[look]}>
        <MdInput aria-label="Sample" value={text} onValueChange={setText} />
        <MdPreview value={text} headingAnchors={false} style={{ background: 'none' }} />
      </div>
    </div>
  )
}
