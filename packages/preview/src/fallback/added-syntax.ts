import type { Dialect } from '@mdinput/core'
import type { Extension as TreeExtension } from 'mdast-util-from-markdown'
import type { Extension } from 'micromark-util-types'
import type { Processor } from 'unified'

/** What an app's remark plugins would teach micromark, and our parser does not know. */
export type AddedSyntax = { extensions: Extension[]; mdastExtensions: TreeExtension[] }

const isGfm = ({ flow, text }: Extension): boolean =>
  Boolean(text) && Array.isArray(flow?.null) && flow.null.some(({ name }) => name === 'table')

export const isMath = ({ text }: Extension): boolean =>
  [text?.[36]].flat().some((construct) => construct?.name === 'mathText')

/** remark-gfm adds nothing, and neither does remark-math beside our own math plugin. */
export function addedSyntaxOf(
  processor: Pick<Processor, 'data'>,
  dialect: Dialect,
): AddedSyntax | undefined {
  const data = processor.data() as {
    micromarkExtensions?: Extension[]
    fromMarkdownExtensions?: TreeExtension[]
  }
  const hasMath = dialect.inline.some(({ name }) => name === 'math')
  const extensions = (data.micromarkExtensions ?? []).filter(
    (each) => !isGfm(each) && !(hasMath && isMath(each)),
  )
  const mdastExtensions = (data.fromMarkdownExtensions ?? []).filter(
    (each) =>
      ![each]
        .flat()
        .some(({ enter }) => (Array.isArray(each) && enter?.table) || (hasMath && enter?.mathText)),
  )
  return extensions.length + mdastExtensions.length > 0
    ? { extensions, mdastExtensions }
    : undefined
}
