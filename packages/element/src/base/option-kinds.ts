/** How an option is read from a string. A `property` has no attribute. */
export type Kind = 'string' | 'number' | 'boolean' | 'list' | 'property'

export type Kinds = Readonly<Record<string, Kind>>

export const attributeFor = (option: string): string =>
  option.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)

/** Frameworks give a template's strings to a property if there is one, so both are read alike. */
export function readOption(tag: string, name: string, kind: Kind, given: unknown): unknown {
  if (typeof given !== 'string' || kind === 'property') return given ?? undefined
  const text = given.trim()
  if (kind === 'boolean') return text !== 'false'
  if (kind === 'list')
    return /^(?:false|none)$/.test(text)
      ? []
      : text && text !== 'true'
        ? text.split(/[\s,]+/)
        : undefined
  if (kind === 'string' || !text) return given || undefined
  if (!Number.isNaN(Number(text))) return Number(text)
  throw new TypeError(`mdinput: <${tag} ${attributeFor(name)}> takes a number, but not "${given}".`)
}
