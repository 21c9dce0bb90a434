import { fill, type PreviewLabels } from '../../labels'
import { isUnsafeUrl } from '../../shared/unsafe-url'
import { isOn, webUrl } from './address'
import { cardTags } from './card-tags'
import { frameTags } from './frame-tags'
import type { Embed, EmbedsOptions, EmbedTag } from './types'

export type Registry = Map<string, EmbedTag>

/** Has no meaning of its own: it passes its address to the tag for that host, or to `link`. */
const embed: EmbedTag = { usage: 'URL', resolve: () => undefined }

/** Second names. What the app says of the first, such as who may use it, holds for them too. */
const ALIASES: Record<string, string> = { tweet: 'twitter', podcast: 'link' }

export function createRegistry(options: EmbedsOptions): Registry {
  const registry = new Map(Object.entries({ ...frameTags, ...cardTags(options), embed }))
  const apply = ([written, change]: [string, Partial<EmbedTag> | false]): void => {
    const name = written.toLowerCase()
    const tag = { usage: '…', ...registry.get(name), ...change }
    if (change === false) registry.delete(name)
    else if (tag.resolve) registry.set(name, tag as EmbedTag)
    else throw new TypeError(`mdinput: the new embed tag "${written}" needs a resolve function.`)
  }
  const changes = Object.entries(options.tags ?? {})
  const isAlias = ([name]: [string, unknown]): boolean => Object.hasOwn(ALIASES, name.toLowerCase())
  changes.filter((change) => !isAlias(change)).forEach(apply)
  for (const [alias, name] of Object.entries(ALIASES))
    if (registry.has(name)) registry.set(alias, { ...registry.get(name)!, hosts: undefined })
  changes.filter(isAlias).forEach(apply)
  return registry
}

/** A limited tag is refused when the app names no role or context. */
const isAllowed = ({ roles, contexts }: EmbedTag, { role = [], context }: EmbedsOptions): boolean =>
  (!roles || [role].flat().some((own) => roles.includes(own))) &&
  (!contexts || (context !== undefined && contexts.includes(context)))

/** A tag of the app's own may have passed the writer's address straight through. */
function isSafe(found: Embed): boolean {
  if (found.type === 'content') return true
  if (found.type === 'frame' && webUrl(found.src)?.protocol !== 'https:') return false
  return !isUnsafeUrl(found.href ?? '')
}

const toArguments = (text: string): string[] =>
  Array.from(text.matchAll(/"([^"]*)"|\S+/g), ([whole, quoted]) => quoted ?? whole)

/** What a tag such as `{% youtube ID %}` shows, or else the hint that says why it shows nothing. */
export function resolveTag(
  written: string,
  registry: Registry,
  options: EmbedsOptions,
  labels: PreviewLabels,
): Embed | string {
  const [first = '', ...args] = toArguments(written.replace(/^\{%-?|(?<=\s)-%\}$|%\}$/g, ''))
  const name = first.toLowerCase()
  const tag = registry.get(name)
  if (!tag) return fill(labels.embedUnknown, { name: first })

  const names = [name]
  const url =
    tag.resolve === embed.resolve && args.slice(1).every((each) => each.includes('='))
      ? webUrl(args[0] ?? '')
      : undefined
  if (url) {
    for (const [other, { hosts }] of registry) if (hosts && isOn(url, hosts)) names.push(other)
    if (registry.has('link')) names.push('link')
  }
  for (const each of names) {
    const candidate = registry.get(each)!
    if (!isAllowed(candidate, options)) return fill(labels.embedForbidden, { name: each })
    const found = candidate.resolve(url && each === 'link' ? args.slice(0, 1) : args)
    if (found && isSafe(found)) return found
  }
  return fill(labels.embedMalformed, { usage: `{% ${name} ${tag.usage} %}` })
}
