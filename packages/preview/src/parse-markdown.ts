import type { Root } from 'mdast'
import { VFile } from 'vfile'
import { checkOptions, type PreviewOptions } from './options'
import { DocumentReader } from './parse/document'
import { checkDepth, checkSize } from './shared/limits'
import { cleanSource } from './shared/source'
import { nestContainers } from './syntax/containers'
import { processorWith, remarkStepsOf } from './transform/pipeline'

export const cannotWait = (name: string): Error =>
  new Error(
    `mdinput: ${name} cannot wait for an asynchronous plugin, nor for the parser that a page fetches ` +
      'for a remark plugin that adds syntax. That parser is there once renderToHtml has finished.',
  )

/**
 * The mdast that a preview with these options would show, after its remark plugins. It is not
 * sanitised. Offsets count a CRLF as one character, as a textarea does.
 */
export function parseMarkdown(
  markdown: string | null | undefined,
  options: PreviewOptions = {},
): Root {
  const source = cleanSource(markdown)
  checkOptions(options)
  checkSize(source)
  const reader = new DocumentReader(options)
  if (reader.waiting) throw cannotWait('parseMarkdown')
  const parsed = reader.parse(options.streaming ? reader.complete(source) : source)
  checkDepth(parsed)

  let result: { error?: Error; tree?: Root } | undefined
  processorWith(remarkStepsOf(options), (text) => reader.parse(text)).run(
    parsed,
    new VFile(source),
    (error, tree) => void (result = { error, tree: tree as Root }),
  )
  if (!result?.tree) throw result?.error ?? cannotWait('parseMarkdown')
  nestContainers(result.tree)
  checkDepth(result.tree)
  return result.tree
}
