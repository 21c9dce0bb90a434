import { pathOn } from './address'
import type { Embed, EmbedTag } from './types'

/** From the address's query and hash, and from `name=value` arguments. Only plain values are kept. */
function optionsOf(url: URL | undefined, written: string[]): Map<string, string> {
  const all = new URLSearchParams([url?.search.slice(1), url?.hash.slice(1), ...written].join('&'))
  return new Map([...all].filter(([, value]) => /^[\w,./-]{1,200}$/.test(value)))
}

/** A tag whose first argument is an id on a site, or an address there. Any others are options. */
export const siteTag = (
  usage: string,
  hosts: string[],
  resolve: (
    path: string,
    url: URL | undefined,
    options: Map<string, string>,
  ) => Embed | null | undefined | false,
): EmbedTag => ({
  usage,
  hosts,
  resolve([first, ...rest]) {
    const { path, url } = pathOn(hosts, first)
    if (!(path || url) || !rest.every((option) => /^[\w-]+=/.test(option))) return undefined
    return resolve(path, url, optionsOf(url, rest))
  },
})
