import type { ReactNode } from 'react'
import { fill } from '../../labels'
import type { DrawnInline } from '../../syntax/drawn'
import type { Rule, RuleProps } from '../rules/types'
import { layoutLabels } from './labels'
import { SETTINGS, type Paint } from './values'

/** What is inside, in the look that it asks for. A wrong value stays as it was written, with a hint. */
function render(Tag: 'div' | 'span', { groups, labels, children }: RuleProps): ReactNode {
  const [name, value] = [groups.name!.toLowerCase(), groups.value?.trim() ?? '']
  const { allowed, read } = SETTINGS[name]!
  const look = read(value.toLowerCase())
  if (look)
    return (
      <Tag className={`md-layout ${look.className}`} style={look.style}>
        {children}
      </Tag>
    )
  const key = allowed ? 'layoutWrongValue' : 'layoutNoValue'
  const hint = (
    <Tag className="md-problem" role="note">
      {fill(labels?.[key] ?? layoutLabels[key], { name, value, allowed })}
    </Tag>
  )
  return (
    <Tag>
      {Tag === 'div' && hint}
      {children}
      {Tag === 'span' && <> {hint}</>}
    </Tag>
  )
}

/** `{color:red}…{color}`. It stops at the next tag of its kind, which keeps the search linear. */
export const spanPattern = (paint: Paint): RegExp =>
  new RegExp(
    `\\{(?<name>${paint}):(?<value>[^{}\\n]{0,60})\\}(?<children>(?:(?!\\{${paint}[:}])[^])*)\\{${paint}\\}`,
    'i',
  )

export const FLOAT = /\{(?<name>float):(?<value>[^{}\n]{0,60})\}/i

const inline = (pattern: RegExp): Rule => ({ pattern, render: (props) => render('span', props) })

export const layoutRules: Rule[] = [
  {
    open: new RegExp(`:{3,} *(?<name>${Object.keys(SETTINGS).join('|')})(?<value> .*)?`, 'i'),
    render: (props) => render('div', props),
  },
  inline(spanPattern('color')),
  inline(spanPattern('background')),
  // To a rule, an image is this one character.
  inline(new RegExp(`(?<children>\uFFFC)${FLOAT.source}`, 'i')),
]

const partial = /\{[a-z]*(?::[^{}\n]*)?$/i

/**
 * The same patterns, for the editors and for text that is arriving. They make no node: the rules above
 * draw them once raw HTML has been read, so that they work inside that too.
 */
export const layoutSpans: DrawnInline[] = [
  ...(['color', 'background'] as const).map((paint): DrawnInline => ({
    name: paint,
    role: 'mark',
    pattern: new RegExp(spanPattern(paint), 'dgi'),
    opener: new RegExp(`\\{${paint}:[^{}\\n]{0,60}\\}`),
    close: `{${paint}}`,
    partial,
  })),
  {
    name: 'float',
    role: 'atom',
    pattern: new RegExp(`(?<=[)\\]>])${FLOAT.source}`, 'dgi'),
    followsImage: true,
  },
]
