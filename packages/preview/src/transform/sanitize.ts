import type { Element, Root } from 'hast'
import rehypeSanitize, { defaultSchema, type Options as Schema } from 'rehype-sanitize'
import { RAW_BLOCK_ATTRIBUTES } from '../decorate/code/raw-block'
import type { SchemaAdditions } from '../options'
import { replaceElements } from '../shared/tree'
import { RASTER_DATA } from '../shared/unsafe-url'
import type { TagRules } from './tag-rules'

type Attributes = NonNullable<Schema['attributes']>[string]

/** The sanitiser reads only the first rule for a name, so two rules must become one. */
function mergeAttributes(base: Attributes = [], added: Attributes): Attributes {
  const rules = new Map<string, Attributes[number]>()
  for (const rule of [...base, ...added]) {
    const [name, ...values] = typeof rule === 'string' ? [rule] : rule
    const before = rules.get(name)
    if (values.length === 0 || typeof before === 'string') rules.set(name, name)
    else rules.set(name, [...(before ?? [name]), ...values])
  }
  return [...rules.values()]
}

const concat = (base: string[] | null | undefined, added: string[] | null | undefined) => [
  ...(base ?? []),
  ...(added ?? []),
]

function mergeByKey<Value>(
  base: Record<string, Value> | null | undefined,
  added: Record<string, Value> | null | undefined,
  merge: (base: Value | undefined, added: Value) => Value,
): Record<string, Value> {
  const merged = { ...base }
  for (const [key, value] of Object.entries(added ?? {})) merged[key] = merge(merged[key], value)
  return merged
}

const extend = (schema: Schema, added: SchemaAdditions): Schema => ({
  ...schema,
  tagNames: concat(schema.tagNames, added.tagNames),
  strip: concat(schema.strip, added.strip),
  attributes: mergeByKey(schema.attributes, added.attributes, mergeAttributes),
  protocols: mergeByKey(schema.protocols, added.protocols, concat),
  ancestors: mergeByKey(schema.ancestors, added.ancestors, concat),
  required: mergeByKey(schema.required, added.required, (a, b) => ({ ...a, ...b })),
})

/** These would let a writer take the page's keys or its tab order, or mean nothing outside a form. */
const UNWANTED = ['accessKey', 'tabIndex', 'action', 'method', 'encType']
const WEB = ['http', 'https']

const BASE = extend(
  {
    ...defaultSchema,
    attributes: {
      ...defaultSchema.attributes,
      '*': defaultSchema.attributes!['*']!.filter((name) => !UNWANTED.includes(String(name))),
    },
  },
  {
    // A table cannot hold bare text, so all of its parts have to stay.
    tagNames: ['u', 'caption', 'colgroup', 'col'],
    ancestors: { caption: ['table'], colgroup: ['table'], col: ['table'] },
    strip: ['style'],
    attributes: { ol: [['type', /^[1ai]$/i]], ...RAW_BLOCK_ATTRIBUTES },
    // `data` is narrowed to pictures below. The rest guard attributes that an app may allow.
    protocols: {
      src: ['data'],
      poster: WEB,
      action: WEB,
      formAction: WEB,
      data: WEB,
      xLinkHref: WEB,
    },
  },
)

/** Schemes ignore case, but the sanitiser knows only the lower-case ones. */
function lowerSchemes({ properties }: Element): void {
  for (const name of ['href', 'src']) {
    const url = properties[name]
    if (typeof url === 'string') properties[name] = url.replace(/^[a-z]+:/i, (s) => s.toLowerCase())
  }
}

/** What a schema cannot say: which `data:` URLs are pictures, and the schemes inside a srcset. */
function narrowSources({ tagName, properties }: Element): void {
  const { src, srcSet } = properties
  if (typeof src === 'string' && src.startsWith('data:'))
    if (tagName !== 'img' || !RASTER_DATA.test(src)) delete properties.src
  if (
    srcSet &&
    String(srcSet)
      .split(',')
      .some((url) => /^(?!\s*https?:)[^/?#]*:/i.test(url))
  )
    delete properties.srcSet
}

export type Sanitizer = Pick<TagRules, 'allows' | 'drops'> & { sanitize(tree: Root): Root }

export function createSanitizer(all: (SchemaAdditions | undefined)[], idPrefix: string): Sanitizer {
  const additions = all.filter((added) => added !== undefined && added !== null)
  const schema = additions.reduce<Schema>(extend, BASE)
  const sanitize = rehypeSanitize({ ...schema, clobberPrefix: idPrefix })
  return {
    allows: (name) =>
      schema.tagNames!.some((allowed) => allowed.toLowerCase() === name.toLowerCase()),
    drops: (name) =>
      additions.some(({ strip, otherTags }) => otherTags === 'drop' || strip?.includes(name)),
    sanitize(tree) {
      replaceElements(tree, lowerSchemes)
      const clean = sanitize(tree)
      replaceElements(clean, narrowSources)
      return clean
    },
  }
}
