import { definitionOf } from '@mdinput/core'

/** What follows the colon in a label's definition. */
export const targetOf = (text: string, label: string): string | undefined => {
  const definition = definitionOf(text, label)
  const address = definition?.name === 'LinkReference' && definition.getChild('URL')
  return address ? text.slice(address.from, definition.to).replace(/\n[ \t>]*/g, ' ') : undefined
}

/** A piece of `text` with the definitions that it needs, so that it can be rendered alone. */
export const withDefinitions = (piece: string, text: string): string =>
  Array.from(piece.matchAll(/\[([^[\]]+)\](?!\()/g)).reduce((whole, [, label]) => {
    const target = targetOf(text, label!)
    return target ? `${whole}\n\n[${label}]: ${target}` : whole
  }, piece)
