import type { Root } from 'hast'
import type { Root as Mdast } from 'mdast'
import remarkRehype from 'remark-rehype'
import { type PluggableList, type Transformer, unified } from 'unified'
import { VFile } from 'vfile'
import { giveHeadingIds } from '../link/anchors'
import { idPrefixOf, pluginsOf, type PreviewOptions, type PreviewPlugin } from '../options'
import { parsing } from '../parse/context'
import { markdownSteps } from '../parse/markdown'
import type { Parse } from '../parse/piece'
import type { Grain } from '../parse/reader'
import { sameData } from '../shared/same-data'
import { removeElements, transformUrls } from './narrow'
import { resolveHtml } from './raw-html'
import { beforePlugins, flattenRoots } from './rehype-plugins'
import { createSanitizer, type Sanitizer } from './sanitize'
import type { TagRules } from './tag-rules'
import { toHastOptions } from './to-hast'

export type Pipeline = {
  /** Set if the app's plugins decide it. */
  grain?: Grain
  parse: Parse
  /** Markdown tree to sanitised HTML tree. Calls back at once unless a plugin is asynchronous. */
  run(tree: Mdast, source: string, done: (error: unknown, tree?: Root) => void): void
}

type Steps = Record<'remark' | 'rehype' | 'trusted' | 'afterIds', PluggableList>

/** What a shared processor has to know about the document in hand. */
type Job = {
  options: PreviewOptions
  rules: TagRules
  sanitize: Sanitizer['sanitize']
  afterPlugins?: ReturnType<typeof beforePlugins>
}

const jobs = new WeakMap<VFile, Job>()

const step =
  (run: (tree: Root, job: Job) => Root | Promise<Root> | void) =>
  (): Transformer<Root> =>
  (tree, file) =>
    run(tree, jobs.get(file)!) as Root

const rawHtml = step((tree, { rules }) => resolveHtml(tree, rules))

const rememberTree = step((tree, job) => {
  if (job.rules.hasPlugins) job.afterPlugins = beforePlugins(tree, job.rules.allows)
})

const sanitizeTree = step((tree, { options: { urlTransform }, sanitize, afterPlugins }) => {
  function clean(given: Root): Root {
    if (urlTransform) transformUrls(given, urlTransform)
    return sanitize(given)
  }
  return afterPlugins ? afterPlugins(tree, clean) : clean(tree)
})

const headingIds = step((tree, { options }) => giveHeadingIds(tree, idPrefixOf(options)))

const narrowTree = step((tree, { options }) => {
  if (options.allowedElements || options.disallowedElements) removeElements(tree, options)
})

/** A processor of their own, since unified would drop a step that is also used before them. */
const apart = (steps: PluggableList) => (): Transformer<Root> => {
  const processor = unified().use([...steps, step(flattenRoots)])
  return (tree, file, next) =>
    processor.run(tree, file, (error, done) => void next(error, done as Root))
}

const createProcessor = ({ remark, rehype, trusted, afterIds }: Steps) =>
  unified()
    .use(markdownSteps(remark))
    .use(remarkRehype, toHastOptions)
    .use([rawHtml, rememberTree, ...rehype, sanitizeTree])
    .use(trusted.length > 0 ? [apart(trusted)] : [])
    .use(afterIds.length > 0 ? [headingIds, apart(afterIds)] : [])
    .use(narrowTree)
    .freeze()

/** A thread of comments shares one. */
const recent: [Steps, ReturnType<typeof createProcessor>][] = []
const MOST_PROCESSORS = 8

function processorFor(steps: Steps) {
  let found = recent.find(([other]) => sameData(steps, other))
  if (!found) recent.unshift((found = [steps, createProcessor(steps)]))
  recent.splice(MOST_PROCESSORS)
  return found[1]
}

function grainFor(plugins: readonly PreviewPlugin[], { afterIds }: Steps): Grain | undefined {
  const withSteps = plugins.filter(
    (each) =>
      each.remarkPlugins?.length || each.rehypePlugins?.length || each.afterSanitize?.length,
  )
  if (afterIds.length > 0 || withSteps.some(({ scope }) => scope !== 'block')) return 'whole'
  if (withSteps.some(({ isBundled }) => !isBundled)) return 'blocks'
}

export function createPipeline(options: PreviewOptions): Pipeline {
  const plugins = pluginsOf(options)
  const steps: Steps = {
    remark: plugins.flatMap((plugin) => plugin.remarkPlugins ?? []),
    rehype: plugins.flatMap((plugin) => plugin.rehypePlugins ?? []),
    trusted: plugins.flatMap((plugin) => plugin.afterSanitize ?? []),
    afterIds: [...(options.afterSanitize ?? [])],
  }
  const grain = grainFor(plugins, steps)
  // An app's steps may keep state in their options or their closure.
  const processor = grain ? createProcessor(steps) : processorFor(steps)
  const additions = [...plugins.map((plugin) => plugin.sanitize), options.sanitize]
  const { sanitize, allows, drops } = createSanitizer(additions, idPrefixOf(options))
  const rules = {
    asText: options.html === 'text',
    allows,
    drops,
    hasPlugins: steps.rehype.length > 0,
  }

  return {
    grain,
    parse(markdown, around) {
      Object.assign(parsing, { around, allowsTag: rules.asText ? () => false : allows })
      try {
        return processor.parse(markdown) as Mdast
      } finally {
        Object.assign(parsing, { around: undefined, allowsTag: undefined })
      }
    },
    run(tree, source, done) {
      const file = new VFile(source)
      jobs.set(file, { options, rules, sanitize })
      processor.run(tree, file, (error, result) => void done(error, result as Root | undefined))
    },
  }
}
