import { targetOf } from '@mdinput/core'

/** A piece of `text` with the definitions that it needs, so that it can be rendered alone. */
export const withDefinitions = (piece: string, text: string): string =>
  Array.from(piece.matchAll(/\[([^[\]]+)\](?!\()/g)).reduce((whole, [, label]) => {
    const target = targetOf(text, label!)
    return target ? `${whole}\n\n[${label}]: ${target}` : whole
  }, piece)
