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

/** Its embed is a script, which a preview does not run. */
const instagram = siteTag('ID', ['instagram.com'], (path, url) => {
  const [, kind, id] =
    /^(?:[\w.]+\/)?(p|reel|tv)\/([\w-]{5,40})$/.exec(url ? path : `p/${path}`) ?? []
  if (id) return card(`https://www.instagram.com/${kind}/${id}/`, id, 'Instagram')
})

/** With no `hosts`, so that `embed` leaves the rest of DEV's addresses to `link`. */
const devcomment: EmbedTag = {
  usage: 'ID',
  resolve: siteTag('ID', ['dev.to'], (path) => {
    // An id says nothing of its writer, and DEV finds the comment under any account that exists.
    const [, user = 'devteam', id] = /^(?:([\w-]+)\/comment\/)?([a-z\d]{1,12})$/.exec(path) ?? []
    if (id) return card(`https://dev.to/${user}/comment/${id}`, id, 'DEV')
  }).resolve,
}

// These four services have closed, and a frame would show only an error.

const glitchProject = siteTag('SLUG', ['glitch.com'], (path, url) => {
  const inEditor = /^#!\/(?:embed\/)?([\w-]{1,110})/.exec(url?.hash ?? '')?.[1]
  const slug = inEditor ?? (url ? /^~([\w-]{1,110})$/ : /^~?([\w-]{1,110})$/).exec(path)?.[1]
  if (slug) return card(`https://glitch.com/~${slug}`, slug, 'Glitch')
})

/** The words after its name chose the panes of the frame. */
const glitch: EmbedTag = {
  ...glitchProject,
  resolve: (args) => glitchProject.resolve(args.slice(0, 1)),
}

const nexttech = siteTag('URL', ['nt.dev'], (path) => {
  const id = /^s\/([a-z\d]{12})$/.exec(path)?.[1]
  if (id) return card(`https://nt.dev/s/${id}`, id, 'Next Tech')
})

const blogcast = siteTag('ID', ['blogcast.host', 'app.blogcast.host'], (path) => {
  const id = /^(?:embed\/)?(\d{1,9})$/.exec(path)?.[1]
  if (id) return card(`https://blogcast.host/embed/${id}`, id, 'Blogcast')
})

/** It drew a repository on GitHub, which is still there. */
const stackery: EmbedTag = {
  usage: 'OWNER REPO [REF]',
  resolve(args) {
    const [owner, repo, ref] = args
    if (!/^[\w-]+ [\w.-]+(?: [\w./-]+)?$/.test(args.join(' ')) || !repo) return undefined
    const found = github.resolve([`${owner}/${repo}${ref ? `/tree/${ref}` : ''}`])
    return (
      found && found.type === 'card' && card(found.href, `${owner}/${repo}`, 'Stackery · GitHub')
    )
  },
}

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
  instagram,
  devcomment,
  glitch,
  nexttech,
  blogcast,
  stackery,
  link,
  user: namedPage('@', options.userUrl ?? '/u/{name}'),
  tag: namedPage('#', options.tagUrl ?? '/t/{name}'),
})
