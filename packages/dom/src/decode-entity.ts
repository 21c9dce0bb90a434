import { parseInert } from './parse-inert'

/** Turns `&amp;` into `&`, with the browser's table of names. A server leaves it as it is. */
export const decodeEntity = (entity: string): string =>
  globalThis.document ? parseInert(entity).textContent : entity
