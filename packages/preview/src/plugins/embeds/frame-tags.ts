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

/** Those of a tag's options that the site knows, as the end of a query. */
const pass = (options: Map<string, string>, names: string[]): string =>
  names.map((name) => (options.has(name) ? `&${name}=${options.get(name)}` : '')).join('')

const youtube = siteTag(
  'ID',
  ['youtube.com', 'youtu.be', 'youtube-nocookie.com', 'music.youtube.com'],
  (path, _url, options) => {
    const [player, site] = ['https://www.youtube-nocookie.com/embed', 'https://www.youtube.com']
    const list = pass(options, ['list'])
    if (/^(?:playlist|(?:embed\/)?videoseries)$/.test(path))
      return (
        list !== '' &&
        frame(
          'YouTube',
          'video',
          `${player}/videoseries?autoplay=1${list}`,
          `${site}/playlist?${list.slice(1)}`,
        )
      )
    const named = path === 'watch' ? (options.get('v') ?? '') : path
    const [, id, bareTime] =
      /^(?:(?:embed|shorts|live|v)\/)?([\w-]{11})(?:[?&#]t=(\w+))?$/.exec(named) ?? []
    const start = toSeconds(bareTime ?? options.get('t') ?? options.get('start'))
    if (!id) return undefined
    return frame(
      'YouTube',
      'video',
      `${player}/${id}?autoplay=1${start ? `&start=${start}` : ''}`,
      `${site}/watch?v=${id}${start ? `&t=${start}` : ''}`,
    )
  },
)

const vimeo = siteTag('ID', ['vimeo.com', 'player.vimeo.com'], (path, _url, options) => {
  // An unlisted video has a key after its number.
  const [, id, key = options.get('h')] =
    /^(?:video\/|channels\/[\w-]+\/)?(\d{1,12})(?:\/([\da-f]+))?$/.exec(path) ?? []
  const start = toSeconds(options.get('t') ?? options.get('start'))
  const time = start ? `#t=${start}s` : ''
  if (!id) return undefined
  return frame(
    'Vimeo',
    'video',
    `https://player.vimeo.com/video/${id}?autoplay=1&dnt=1${key ? `&h=${key}` : ''}${time}`,
    `https://vimeo.com/${id}${key ? `/${key}` : ''}${time}`,
  )
})

/** A clip's name is several capitalised words. A channel's is seldom more than three. */
const CLIP_NAME = /^(?:[A-Z][a-z\d]+){4}/

const TWITCH = ['twitch.tv', 'clips.twitch.tv', 'player.twitch.tv']

const twitch = siteTag('CHANNEL, VIDEO or CLIP', TWITCH, (written, url, options) => {
  const player = (src: string, href: string) => ({
    ...frame('Twitch', 'video', `https://${src}`, `https://${href}`),
    hostParameter: 'parent',
  })
  const [clipId, videoId, channel] = ['clip', 'video', 'channel'].map((name) => options.get(name))
  const path = clipId ?? videoId?.replace(/^v/, '') ?? channel ?? written
  const isClip = url ? Boolean(clipId) || url.hostname === 'clips.twitch.tv' : CLIP_NAME.test(path)
  const video = /^(?:videos\/)?(\d{1,12})$/.exec(path)?.[1]
  const time = options.get('t') ?? options.get('time')
  if (video)
    return player(
      `player.twitch.tv/?video=v${video}${time ? `&time=${time}` : ''}`,
      `www.twitch.tv/videos/${video}${time ? `?t=${time}` : ''}`,
    )
  if (/^\w{3,25}$/.test(path) && !isClip)
    return player(`player.twitch.tv/?channel=${path}`, `www.twitch.tv/${path}`)
  const clip = /^(?:\w+\/clip\/)?([\w-]{3,100})$/.exec(path)?.[1]
  if (clip) return player(`clips.twitch.tv/embed?clip=${clip}`, `clips.twitch.tv/${clip}`)
})

const codepen = siteTag('URL', ['codepen.io'], (path, _url, options) => {
  const [, owner, id] = /^((?:team\/)?[\w-]+)\/(?:pen|embed|full|details)\/(\w+)$/.exec(path) ?? []
  const base = `https://codepen.io/${owner}`
  const query = `default-tab=${options.get('default-tab') ?? 'result'}${pass(options, ['theme-id', 'editable'])}`
  if (id) return frame('CodePen', 'page', `${base}/embed/${id}?${query}`, `${base}/pen/${id}`)
})

const codesandbox = siteTag('ID', ['codesandbox.io'], (path, url, options) => {
  const query = pass(options, ['module', 'initialpath', 'view', 'runonclick']).replace('&', '?')
  const id = (url ? /^(?:s|embed|p\/(?:sandbox|devbox))\/([\w-]+)$/ : /^([\w-]+)$/).exec(path)?.[1]
  const base = 'https://codesandbox.io'
  if (id) return frame('CodeSandbox', 'page', `${base}/embed/${id}${query}`, `${base}/s/${id}`)
})

const stackblitz = siteTag('ID', ['stackblitz.com'], (path, url, options) => {
  const id = (url ? /^edit\/([\w-]+)$/ : /^([\w-]+)$/).exec(path)?.[1]
  const page = `https://stackblitz.com/edit/${id}`
  if (id)
    return frame('StackBlitz', 'page', `${page}?embed=1${pass(options, ['file', 'view'])}`, page)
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

const slideshare = siteTag('KEY', ['slideshare.net'], (path, url) => {
  const key = (url ? /^slideshow\/embed_code\/key\/(\w{10,20})$/ : /^(\w{10,20})$/).exec(path)?.[1]
  const src = `https://www.slideshare.net/slideshow/embed_code/key/${key}`
  if (key) return frame('SlideShare', 'video', src, src)
})

const speakerdeck = siteTag('ID', ['speakerdeck.com'], (path, _url, options) => {
  const id = /^(?:player\/)?([\da-f]{24,32})$/.exec(path)?.[1]
  const src = `https://speakerdeck.com/player/${id}${pass(options, ['slide']).replace('&', '?')}`
  if (id) return frame('Speaker Deck', 'video', src, src)
})

const dotnetfiddle = siteTag('URL', ['dotnetfiddle.net'], (path) => {
  const id = /^(?:widget\/)?([a-z\d]{6})$/i.exec(path)?.[1]
  const base = 'https://dotnetfiddle.net'
  if (id) return frame('.NET Fiddle', 'page', `${base}/Widget/${id}`, `${base}/${id}`)
})

const kotlin = siteTag('URL', ['pl.kotl.in', 'play.kotlinlang.org'], (path, url, options) => {
  const id = url?.hostname === 'play.kotlinlang.org' ? options.get('short') : path
  const query = `short=${id}${pass(options, ['from', 'to', 'theme', 'readOnly'])}`
  const src = `https://play.kotlinlang.org/embed?${query}`
  if (id && /^[\w-]{1,32}$/.test(id))
    return frame('Kotlin Playground', 'page', src, `https://pl.kotl.in/${id}`)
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
  slideshare,
  speakerdeck,
  dotnetfiddle,
  kotlin,
}
