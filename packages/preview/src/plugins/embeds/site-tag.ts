import { pathOn } from './address'
import type { Embed, EmbedTag } from './types'

/** A tag whose one argument is an id on a site, or an address there. */
export const siteTag = (
  usage: string,
  hosts: string[],
  resolve: (path: string, url?: URL) => Embed | null | undefined | false,
): EmbedTag => ({
  usage,
  hosts,
  resolve(args) {
    const { path, url } = pathOn(hosts, args[0])
    return args.length === 1 && (Boolean(path) || Boolean(url)) && resolve(path, url)
  },
})
