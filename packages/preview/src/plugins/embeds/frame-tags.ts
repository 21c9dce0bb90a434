import { siteTag } from './site-tag'
import type { EmbedFrame, EmbedTag } from './types'

// Every address is rebuilt from checked parts. None is the writer's own.
const frame = (
  provider: string,
  shape: EmbedFrame['shape'],
  src: string,
  href: string,
): EmbedFrame => ({ type: 'frame', provider, shape, src, href })

/** `90`, `90s` or `1m30s`. */
function toSeconds(time?: string | null): number {
  const [, h = 0, m = 0, s = 0] =
    /^(?:(\d{1,3})h)?(?:(\d{1,4})m)?(?:(\d{1,6})s?)?$/.exec(time ?? '') ?? []
  return +h * 3600 + +m * 60 + +s
}

const youtube = siteTag('ID', ['youtube.com', 'youtu.be', 'youtube-nocookie.com'], (path, url) => {
  const named = path === 'watch' ? (url?.searchParams.get('v') ?? '') : path
  const [, id, bareTime] =
    /^(?:(?:embed|shorts|live|v)\/)?([\w-]{11})(?:[?&]t=(\w+))?$/.exec(named) ?? []
  const start = toSeconds(bareTime ?? url?.searchParams.get('t') ?? url?.searchParams.get('start'))
  if (!id) return undefined
  return frame(
    'YouTube',
    'video',
    `https://www.youtube-nocookie.com/embed/${id}?autoplay=1${start ? `&start=${start}` : ''}`,
    `https://www.youtube.com/watch?v=${id}${start ? `&t=${start}` : ''}`,
  )
})

const vimeo = siteTag('ID', ['vimeo.com'], (path) => {
  // An unlisted video has a key after its number.
  const [, id, key] =
    /^(?:video\/|channels\/[\w-]+\/)?(\d{1,12})(?:\/([\da-f]+))?$/.exec(path) ?? []
  if (!id) return undefined
  return frame(
    'Vimeo',
    'video',
    `https://player.vimeo.com/video/${id}?autoplay=1&dnt=1${key ? `&h=${key}` : ''}`,
    `https://vimeo.com/${id}${key ? `/${key}` : ''}`,
  )
})

const twitch = siteTag('CHANNEL, VIDEO or CLIP', ['twitch.tv'], (path, url) => {
  const player = (src: string, href: string) => ({
    ...frame('Twitch', 'video', `https://${src}`, `https://${href}`),
    hostParameter: 'parent',
  })
  const video = /^(?:videos\/)?(\d{1,12})$/.exec(path)?.[1]
  if (video) return player(`player.twitch.tv/?video=v${video}`, `www.twitch.tv/videos/${video}`)
  if (/^\w{3,25}$/.test(path) && url?.hostname !== 'clips.twitch.tv')
    return player(`player.twitch.tv/?channel=${path}`, `www.twitch.tv/${path}`)
  const clip = /^(?:\w+\/clip\/)?([\w-]{3,100})$/.exec(path)?.[1]
  if (clip) return player(`clips.twitch.tv/embed?clip=${clip}`, `clips.twitch.tv/${clip}`)
})

const codepen = siteTag('URL', ['codepen.io'], (path) => {
  const [, owner, id] = /^((?:team\/)?[\w-]+)\/(?:pen|embed|full|details)\/(\w+)$/.exec(path) ?? []
  const base = `https://codepen.io/${owner}`
  if (id)
    return frame('CodePen', 'page', `${base}/embed/${id}?default-tab=result`, `${base}/pen/${id}`)
})

const codesandbox = siteTag('ID', ['codesandbox.io'], (path, url) => {
  const id = (url ? /^(?:s|embed|p\/(?:sandbox|devbox))\/([\w-]+)$/ : /^([\w-]+)$/).exec(path)?.[1]
  const base = 'https://codesandbox.io'
  if (id) return frame('CodeSandbox', 'page', `${base}/embed/${id}`, `${base}/s/${id}`)
})

const stackblitz = siteTag('ID', ['stackblitz.com'], (path, url) => {
  const id = (url ? /^edit\/([\w-]+)$/ : /^([\w-]+)$/).exec(path)?.[1]
  const page = `https://stackblitz.com/edit/${id}`
  if (id) return frame('StackBlitz', 'page', `${page}?embed=1`, page)
})

const jsfiddle = siteTag('URL', ['jsfiddle.net'], (path) => {
  const id = /^[\w-]+(?:\/\w+)?(?:\/\d+)?$/.exec(path.replace(/\/embedded(?:\/.*)?$/, ''))?.[0]
  const page = `https://jsfiddle.net/${id}/`
  if (id) return frame('JSFiddle', 'page', `${page}embedded/`, page)
})

const replit = siteTag('@USER/NAME', ['replit.com', 'repl.it'], (path) => {
  const page = `https://replit.com/${path}`
  return /^@[\w-]+\/[\w-]+$/.test(path) && frame('Replit', 'page', `${page}?embed=true`, page)
})

const spotify = siteTag('URL or URI', ['open.spotify.com'], (path) => {
  const [, kind, id] =
    /^(?:spotify:|(?:intl-[a-z-]+\/|embed\/)?)(track|album|playlist|artist|episode|show)[:/]([A-Za-z\d]{22})$/.exec(
      path,
    ) ?? []
  const base = 'https://open.spotify.com'
  if (id) return frame('Spotify', 'audio', `${base}/embed/${kind}/${id}`, `${base}/${kind}/${id}`)
})

const soundcloud = siteTag('URL', ['soundcloud.com'], (path) => {
  const page = `https://soundcloud.com/${path}`
  const src = `https://w.soundcloud.com/player/?url=${encodeURIComponent(page)}`
  return /^[\w-]+(?:\/[\w-]+){1,3}$/.test(path) && frame('SoundCloud', 'audio', src, page)
})

export const frameTags: Record<string, EmbedTag> = {
  youtube,
  vimeo,
  twitch,
  codepen,
  codesandbox,
  stackblitz,
  jsfiddle,
  replit,
  spotify,
  soundcloud,
}
