import type { Root } from 'hast'
import type { Processor } from 'unified'
import type { DecorateTools, PreviewPlugin } from '../options'
import { addContainerSyntax, COLONS, replaceContainers } from './syntax/containers'
import { blockCommand } from './syntax/command'
import { ALERT_KINDS, alertBox, type AlertKind } from '../decorate/alerts'

declare module '../shared/attachments' {
  interface Attachments {
    aside?: { kind: AlertKind; title?: string }
  }
}

/** `:::tip`, `::: tip Title` and `:::tip[Title]`: the forms of VitePress and Docusaurus. */
const OPENING = /^:{3,} *([a-z]+)(?:\[(.*)\]| (.*))?$/i

function remarkAsides(this: Processor): void {
  addContainerSyntax(this, {
    first: ':',
    opens(line) {
      const [, name = '', bracketed, bare] = OPENING.exec(line) ?? []
      const kind = name.toLowerCase() as AlertKind
      if (Object.hasOwn(ALERT_KINDS, kind))
        return { aside: { kind, title: (bracketed ?? bare)?.trim() } }
    },
    closes: (line) => COLONS.test(line),
  })
}

const decorate = (tree: Root, { labels }: DecorateTools): void =>
  replaceContainers(
    tree,
    ({ aside }, content) => aside && alertBox(aside.kind, labels, content, aside.title),
  )

const command = blockCommand(
  'insertAside',
  'M5 3.5h10a2 2 0 0 1 2 2v9a2 2 0 0 1-2 2H5a2 2 0 0 1-2-2v-9a2 2 0 0 1 2-2M10 9.5V13m0-6.2v.01',
  [':::note\n', '', '\n:::'],
)

/** Sets Markdown between `:::note` and `:::` apart, in the look of GitHub's alerts. */
export const asides = (): PreviewPlugin => ({
  name: 'asides',
  scope: 'block',
  isBundled: true,
  remarkPlugins: [remarkAsides],
  decorate: [decorate],
  commands: [command],
})
