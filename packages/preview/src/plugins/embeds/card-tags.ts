import { fill } from '../../labels'
import { isLocalPath, readable, webUrl } from './address'
import { siteTag } from './site-tag'
import type { EmbedCard, EmbedsOptions, EmbedTag } from './types'

const card = (href: string, title: string, detail?: string): EmbedCard => ({
  type: 'card',
  href,
  title,
  detail,
})

const github = siteTag('OWNER/REPO or URL', ['github.com', 'gist.github.com'], (path, url) => {
  const [, name, rest = ''] =
    /^([\w-]+(?:\/(?!\.+(?:\/|$))[\w.-]+)?)((?:\/[\w.%@+-]+)*)$/.exec(path) ?? []
  if (!name || rest.includes('/..')) return undefined
  const number = /^\/(?:issues|pull|discussions)\/(\d+)/.exec(rest)?.[1]
  const href = url
    ? `https://${url.hostname}/${path}${url.search}${url.hash}`
    : `https://github.com/${path}`
  return card(href, number ? `${name}#${number}` : name + readable(rest), 'GitHub')
})

const twitter = siteTag('ID or URL', ['twitter.com', 'x.com'], (path, url) => {
  // These are the site's pages, and nobody's name.
  if (url && /^(?:search|explore|home|hashtag|i|intent|share)(?:\/|$)/.test(path))
    return card(url.href, readable(path + url.search), 'X (Twitter)')
  if (/^\d{1,20}$/.test(path)) return card(`https://x.com/i/status/${path}`, path, 'X (Twitter)')
  const [, user, status = ''] =
    /^@?(\w{1,15})(\/status\/\d{1,20})?(?:\/(?:photo|video)\/\d)?$/.exec(path) ?? []
  if (user) return card(`https://x.com/${user}${status}`, `@${user}`, 'X (Twitter)')
})

const reddit = siteTag('URL', ['reddit.com'], (path, url) => {
  const [, place, slug] =
    /^((?:r|u|user)\/[\w-]+)(?:\/(?:comments|s)\/\w+(?:\/([\w%-]+)(?:\/\w+)?)?)?$/.exec(path) ?? []
  if (!place) return undefined
  const href = `https://www.reddit.com/${path}${url ? url.search + url.hash : ''}`
  return slug && slug !== 'comment'
    ? card(href, readable(slug).replaceAll('_', ' '), `Reddit · ${place}`)
    : card(href, place, 'Reddit')
})

const wikipedia = siteTag('URL', ['wikipedia.org'], (path, url) => {
  const title = /^wiki\/(.+)/.exec(path)?.[1]
  if (url && title) return card(url.href, readable(title).replaceAll('_', ' '), 'Wikipedia')
})

/** The host is always shown, so that a title cannot disguise where the card leads. */
const link: EmbedTag = {
  usage: 'URL [TITLE]',
  resolve([target = '', ...words]) {
    const title = words.join(' ')
    if (isLocalPath(target)) return title ? card(target, title, target) : card(target, target)
    const url = webUrl(target)
    if (!url) return undefined
    const place = url.host.replace(/^www\./, '') + readable(url.pathname).replace(/\/$/, '')
    return title ? card(url.href, title, url.host) : card(url.href, place)
  },
}

const namedPage = (sign: string, template: string): EmbedTag => ({
  usage: 'NAME',
  resolve([written = '', ...rest]) {
    const name = written.startsWith(sign) ? written.slice(1) : written
    if (rest.length > 0 || !/^[\p{L}\p{N}_][\p{L}\p{M}\p{N}_.+-]{0,63}$/u.test(name))
      return undefined
    return card(fill(template, { name: encodeURIComponent(name) }), sign + name)
  },
})

export const cardTags = (options: EmbedsOptions): Record<string, EmbedTag> => ({
  github,
  twitter,
  reddit,
  wikipedia,
  link,
  user: namedPage('@', options.userUrl ?? '/u/{name}'),
  tag: namedPage('#', options.tagUrl ?? '/t/{name}'),
})
