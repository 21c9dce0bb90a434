import type { Root } from 'hast'
import type { Root as Mdast } from 'mdast'
import remarkCjkFriendly from 'remark-cjk-friendly/parseOnly'
import remarkCjkStrikethrough from 'remark-cjk-friendly-gfm-strikethrough/parseOnly'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import { unified } from 'unified'
import { decorateCode } from '../decorate/code/code-block'
import { type PreviewLabels, withDefaultLabels } from '../labels'
import { DEFAULT_ID_PREFIX, type WhenLoaded, pluginsOf, type PreviewOptions } from '../options'
import { type IsDefined, parserHooks } from '../parse/parser-hooks'
import type { Parse } from '../parse/piece'
import { decorateAlerts } from '../decorate/alerts'
import { decorateControls } from '../decorate/controls'
import { decorateDirections } from '../decorate/directions'
import { rehypeRawHtml } from './raw-html'
import { rehypeSafe } from './sanitize'
import { toHastOptions } from './to-hast'

export type Pipeline = {
  labels: PreviewLabels
  idPrefix: string
  /** Whether a plugin has to see the whole document at once. */
  needsWhole: boolean
  parse: Parse
  /** Markdown tree to sanitised HTML tree. Calls back at once unless a plugin is asynchronous. */
  run(tree: Mdast, source: string, done: (error: unknown, tree?: Root) => void): void
  /** Adds our own, trusted markup to a sanitised tree. */
  decorate(tree: Root, whenLoaded: WhenLoaded): void
}

export function createPipeline(options: PreviewOptions): Pipeline {
  const plugins = pluginsOf(options)
  const labels = withDefaultLabels(options.labels)
  const idPrefix = options.idPrefix || DEFAULT_ID_PREFIX
  const additions = [...plugins.map((plugin) => plugin.sanitize), options.sanitize]
  let isDefined: IsDefined

  const processor = unified()
    .use(remarkParse)
    .use(remarkGfm)
    .use(remarkCjkFriendly)
    .use(remarkCjkStrikethrough)
    .use(plugins.flatMap((plugin) => plugin.remarkPlugins ?? []))
    .use(function () {
      ;(this.data().micromarkExtensions ??= []).push(parserHooks((label) => isDefined(label)))
    })
    .use(remarkRehype, toHastOptions)
    .use(rehypeRawHtml)
    .use(plugins.flatMap((plugin) => plugin.rehypePlugins ?? []))
    .use(rehypeSafe, { additions, idPrefix })
    // A processor of their own, since unified would drop a step that is also used above.
    .use(() => {
      const trusted = unified().use(plugins.flatMap((plugin) => plugin.afterSanitize ?? []))
      return (tree, file, next) => {
        trusted.run(tree, file, (error, done) => void next(error, done))
      }
    })
    .freeze()

  return {
    labels,
    idPrefix,
    needsWhole: plugins.some(
      ({ scope, remarkPlugins, rehypePlugins, afterSanitize }) =>
        scope !== 'block' &&
        (remarkPlugins?.length || rehypePlugins?.length || afterSanitize?.length),
    ),
    parse(markdown, lookUp) {
      isDefined = lookUp
      return processor.parse(markdown)
    },
    run: (tree, source, done) =>
      processor.run(tree, source, (error, result) => void done(error, result as Root | undefined)),
    decorate(tree, whenLoaded) {
      const tools = { labels, whenLoaded, options }
      for (const { decorate } of plugins) decorate?.[0](tree, tools, decorate[1] as never)
      decorateAlerts(tree, tools)
      decorateCode(tree, tools)
      decorateControls(tree, tools)
      if (options.dir === 'auto') decorateDirections(tree)
    },
  }
}
