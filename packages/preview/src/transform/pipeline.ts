import { createDialect, type Dialect } from '@mdinput/core'
import type { Root } from 'hast'
import type { Root as Mdast } from 'mdast'
import { type PluggableList, type Processor, type Transformer, unified } from 'unified'
import { VFile } from 'vfile'
import { type AddedSyntax, addedSyntaxOf } from '../fallback/added-syntax'
import { giveHeadingIds } from '../link/anchors'
import { idPrefixOf, pluginsOf, type PreviewOptions } from '../options'
import { removeElements, transformUrls } from './narrow'
import { resolveHtml } from './raw-html'
import { beforePlugins, flattenRoots } from './rehype-plugins'
import { createSanitizer } from './sanitize'
import { mdastToHast } from './to-hast'

export type Pipeline = {
  dialect: Dialect
  /** Set if the app's plugins need the fallback. */
  added?: AddedSyntax
  /** Whether there are remark or rehype steps. */
  hasSteps: boolean
  /** Whether some step has to see the whole document at once. */
  needsWhole: boolean
  /** Markdown tree to sanitised HTML tree. Calls back at once unless a plugin is asynchronous. */
  run(tree: Mdast, source: string, done: (error: unknown, tree?: Root) => void): void
}

const step =
  (run: (tree: never, file: VFile) => Root | Promise<Root> | void) =>
  (): Transformer<Root> =>
  (tree, file) =>
    run(tree as never, file) as Root

/** A processor of their own, since unified would drop a step that is also used before them. */
const apart = (steps: PluggableList) => (): Transformer<Root> => {
  const processor = unified().use([...steps, step(flattenRoots)])
  return (tree, file, next) =>
    processor.run(tree, file, (error, done) => void next(error, done as Root))
}

export const remarkStepsOf = (options: PreviewOptions): PluggableList =>
  pluginsOf(options).flatMap((plugin) => plugin.remarkPlugins ?? [])

/** A processor for some steps. A plugin that parses a text of its own, in `this.parse`, gets `parse`. */
export function processorWith(steps: PluggableList, parse: (text: string) => Mdast): Processor {
  function ownParser(this: Processor): void {
    this.parser = parse
  }
  return unified()
    .use([ownParser, ...steps])
    .freeze()
}

export function createPipeline(options: PreviewOptions, parse: (text: string) => Mdast): Pipeline {
  const plugins = pluginsOf(options)
  const remark = remarkStepsOf(options)
  const rehype = plugins.flatMap((plugin) => plugin.rehypePlugins ?? [])
  const trusted = plugins.flatMap((plugin) => plugin.afterSanitize ?? [])
  const afterIds = options.afterSanitize ?? []
  const additions = [...plugins.map((plugin) => plugin.sanitize), options.sanitize]
  const { sanitize, allows, drops } = createSanitizer(additions, idPrefixOf(options))
  const rules = { asText: options.html === 'text', allows, drops, hasPlugins: rehype.length > 0 }

  const toHtmlTree = (tree: Mdast, source: string) =>
    resolveHtml(mdastToHast(tree, { source, dialect, skipsHtml: options.html === 'skip' }), rules)
  function clean(tree: Root): Root {
    if (options.urlTransform) transformUrls(tree, options.urlTransform)
    return sanitize(tree)
  }
  function narrow(tree: Root): Root {
    if (options.allowedElements || options.disallowedElements) removeElements(tree, options)
    return tree
  }

  // Most previews have no steps of the app's, and a processor would cost more than a short block.
  const hasSteps = [remark, rehype, trusted, afterIds].some(({ length }) => length > 0)
  const afterPlugins = new WeakMap<VFile, ReturnType<typeof beforePlugins>>()
  const processor = !hasSteps
    ? undefined
    : processorWith(
        [
          ...remark,
          step((tree: Mdast, file) => toHtmlTree(tree, String(file))),
          step(
            (tree: Root, file) =>
              void (rules.hasPlugins && afterPlugins.set(file, beforePlugins(tree, allows))),
          ),
          ...rehype,
          step((tree: Root, file) => afterPlugins.get(file)?.(tree, clean) ?? clean(tree)),
          ...(trusted.length > 0 ? [apart(trusted)] : []),
          ...(afterIds.length > 0
            ? [step((tree: Root) => giveHeadingIds(tree, idPrefixOf(options))), apart(afterIds)]
            : []),
          step(narrow),
        ],
        parse,
      )

  // An app's own remark-gfm lends only its options.
  const given = processor?.attachers.map(
    ([, own]) => (own as PreviewOptions | undefined)?.singleTilde,
  )
  const singleTilde = options.singleTilde ?? given?.find((each) => each !== undefined)
  const dialect = createDialect({ ...options, singleTilde })
  const added = processor && addedSyntaxOf(processor, dialect)

  return {
    dialect,
    added,
    hasSteps,
    needsWhole:
      Boolean(added) ||
      afterIds.length > 0 ||
      // Whether a line such as `+++` opens or closes depends on all those above it.
      dialect.blocks.some(
        ({ role, open, close }) => role === 'container' && open.source === close.source,
      ) ||
      plugins.some(
        ({ scope, remarkPlugins, rehypePlugins, afterSanitize }) =>
          scope !== 'block' &&
          (remarkPlugins?.length || rehypePlugins?.length || afterSanitize?.length),
      ),
    run(tree, source, done) {
      if (processor)
        return processor.run(
          tree,
          new VFile(source),
          (error, result) => void done(error, result as Root),
        )
      let result
      try {
        const html = toHtmlTree(tree, source)
        result = html instanceof Promise ? html.then(clean).then(narrow) : narrow(clean(html))
      } catch (thrown) {
        return done(thrown)
      }
      if (result instanceof Promise) result.then((html) => done(undefined, html), done)
      else done(undefined, result)
    },
  }
}
