import { asideSyntax } from '@mdinput/core'
import type { Root } from 'hast'
import type { DecorateTools, PreviewPlugin } from '../options'
import { replaceContainers } from '../syntax/containers'
import { blockCommand } from '../syntax/command'
import { ALERT_KINDS, alertBox, type AlertKind } from '../decorate/alerts'

const decorate = (tree: Root, { labels }: DecorateTools): void =>
  replaceContainers(tree, 'aside', ({ groups: { kind, label, title } }, content) =>
    alertBox(kind!.toLowerCase() as AlertKind, labels, content, (label ?? title)?.trim()),
  )

const command = blockCommand(
  'insertAside',
  'M5 3.5h10a2 2 0 0 1 2 2v9a2 2 0 0 1-2 2H5a2 2 0 0 1-2-2v-9a2 2 0 0 1 2-2M10 9.5V13m0-6.2v.01',
  [':::note\n', '', '\n:::'],
)

/** Sets Markdown between `:::note` and `:::` apart, in the look of GitHub's alerts. */
export const asides = (): PreviewPlugin => ({
  name: 'asides',
  syntax: [asideSyntax(Object.keys(ALERT_KINDS).join('|'))],
  decorate: [decorate],
  commands: [command],
})
