import { fireEvent, render, screen } from '@testing-library/react'
import { describe, expect, test } from 'vitest'
import { MdPreview } from '../public'
import { attributeOf, show, textsOf } from '../testing/show'
import { breaks } from './breaks'
import { embeds, type EmbedsOptions, type EmbedTag } from './embeds'

const ID = 'dQw4w9_gX_Q'
const TRACK = '4uLU6hMCjMI75M1A2tKUQC'
const YOUTUBE = `https://www.youtube-nocookie.com/embed/${ID}?autoplay=1`

const shown = (markdown: string, options?: EmbedsOptions) =>
  show(markdown, { plugins: [embeds(options)] })
const hint = async (markdown: string, options?: EmbedsOptions) =>
  textsOf(await shown(markdown, options), '.md-problem')[0]

/** jsdom fetches nothing for a frame. */
function load(value: string, options?: EmbedsOptions) {
  const view = render(<MdPreview value={value} plugins={[embeds(options)]} />)
  expect(view.container.querySelector('iframe, img')).toBeNull()
  fireEvent.click(screen.getByRole('button'))
  return { ...view, frame: view.container.querySelector('iframe')! }
}

describe('frames', () => {
  test.each([
    [`youtube ${ID}`, YOUTUBE],
    [`youtube "https://youtu.be/${ID}?t=1m30s"`, `${YOUTUBE}&start=90`],
    [`embed https://m.youtube.com/watch?v=${ID}&list=x`, YOUTUBE],
    [`embed https://youtube.com/shorts/${ID}`, YOUTUBE],
    ['vimeo 76979871', 'https://player.vimeo.com/video/76979871?autoplay=1&dnt=1'],
    ['twitch some_one', 'https://player.twitch.tv/?channel=some_one&parent=localhost'],
    ['embed https://twitch.tv/videos/12', 'https://player.twitch.tv/?video=v12&parent=localhost'],
    [
      'twitch https://clips.twitch.tv/Big',
      'https://clips.twitch.tv/embed?clip=Big&parent=localhost',
    ],
    ['codepen https://codepen.io/a/pen/xY', 'https://codepen.io/a/embed/xY?default-tab=result'],
    [`youtube https://youtu.be/${ID}#t=90`, `${YOUTUBE}&start=90`],
    [
      'embed https://www.youtube.com/embed/videoseries?list=PL1',
      'https://www.youtube-nocookie.com/embed/videoseries?autoplay=1&list=PL1',
    ],
    [
      'embed https://player.vimeo.com/video/1?h=abc#t=1m2s',
      'https://player.vimeo.com/video/1?autoplay=1&dnt=1&h=abc#t=62s',
    ],
    [
      'twitch ClumsyPrettiestOilLitFam',
      'https://clips.twitch.tv/embed?clip=ClumsyPrettiestOilLitFam&parent=localhost',
    ],
    [
      'embed https://clips.twitch.tv/embed?clip=Big-1&parent=a.example',
      'https://clips.twitch.tv/embed?clip=Big-1&parent=localhost',
    ],
    [
      'embed https://www.twitch.tv/videos/12?t=1h2m',
      'https://player.twitch.tv/?video=v12&time=1h2m&parent=localhost',
    ],
    [
      'codepen https://codepen.io/a/pen/xY default-tab=js,result other=1',
      'https://codepen.io/a/embed/xY?default-tab=js,result',
    ],
    ['codesandbox ab-12', 'https://codesandbox.io/embed/ab-12'],
    ['stackblitz my-app', 'https://stackblitz.com/edit/my-app?embed=1'],
    ['jsfiddle https://jsfiddle.net/a/b1/2/', 'https://jsfiddle.net/a/b1/2/embedded/'],
    ['replit @a/b-c', 'https://replit.com/@a/b-c?embed=true'],
    [`spotify spotify:track:${TRACK}`, `https://open.spotify.com/embed/track/${TRACK}`],
    [
      `embed https://open.spotify.com/album/${TRACK}?si=1`,
      `https://open.spotify.com/embed/album/${TRACK}`,
    ],
    [
      'soundcloud https://soundcloud.com/a/b',
      'https://w.soundcloud.com/player/?url=https%3A%2F%2Fsoundcloud.com%2Fa%2Fb',
    ],
  ])('the tag %j loads on a click', (tag, src) => {
    const { frame } = load(`{% ${tag} %}`)
    expect(frame.getAttribute('src')).toBe(src)
    expect(frame.getAttribute('sandbox')).toMatch(/^(?!.*top-navigation).*allow-scripts/)
    expect(frame.getAttribute('sandbox')).toContain('allow-popups-to-escape-sandbox')
    expect(frame.title).toMatch(/^Embedded content from \w+/)
  })

  test('one stays loaded through an edit elsewhere, but not through a change of address', () => {
    const { frame, rerender, container } = load('{% vimeo 1 %}')
    rerender(<MdPreview value={'# New\n\n{% vimeo 1 %}\n\nmore'} plugins={[embeds()]} />)
    expect(container.querySelector('iframe')).toBe(frame)
    rerender(<MdPreview value={'# New\n\n{% vimeo 2 %}\n\nmore'} plugins={[embeds()]} />)
    expect(container.querySelector('iframe')).toBeNull()
  })

  test('in plain HTML, one is a link to the content', async () => {
    expect(attributeOf(await shown('{%vimeo 1%}'), '.md-embed a', 'href')).toEqual([
      'https://vimeo.com/1',
    ])
  })
})

describe('cards', () => {
  test.each([
    ['github a/b.js', 'https://github.com/a/b.js', 'a/b.js'],
    ['embed https://github.com/a/b/pull/7', 'https://github.com/a/b/pull/7', 'a/b#7'],
    ['twitter 20', 'https://x.com/i/status/20', '20'],
    ['embed https://twitter.com/a/status/20?s=1', 'https://x.com/a/status/20', '@a'],
    [
      'reddit https://old.reddit.com/r/a/comments/1x/big_news/',
      'https://www.reddit.com/r/a/comments/1x/big_news',
      'big news',
    ],
    [
      'wikipedia https://fr.wikipedia.org/wiki/Caf%C3%A9_(lieu)',
      'https://fr.wikipedia.org/wiki/Caf%C3%A9_(lieu)',
      'Café (lieu)',
    ],
    ['link https://a.example/b The <b>title', 'https://a.example/b', 'The <b>title'],
    ['link /docs', '/docs', '/docs'],
    ['embed https://www.a.example/b/', 'https://www.a.example/b/', 'a.example/b'],
    ['embed https://youtube.com/@channel', 'https://youtube.com/@channel', 'youtube.com/@channel'],
    ['user @zoë', '/u/zo%C3%AB', '@zoë'],
    ['tag react', '/t/react', '#react'],
  ])('the tag %j links to %s', async (tag, href, title) => {
    const root = await shown(`{% ${tag} %}`)
    expect(attributeOf(root, '.md-embed-card', 'href')).toEqual([href])
    expect(textsOf(root, '.md-embed-title')).toEqual([title])
    expect(root.querySelector('[src]')).toBeNull()
  })

  test('within a sentence, one is small', async () => {
    const markdown = 'Ask {% user a %}.\n{% user b %}\n{% tag c %}'
    for (const more of [[], [breaks()]]) {
      const root = await show(markdown, { plugins: [embeds({ userUrl: '/~{name}' }), ...more] })
      expect(attributeOf(root, '.md-embed-chip', 'href')).toEqual(['/~a'])
      expect(textsOf(root, '.md-embed-card')).toEqual(['@b', '#c'])
    }
  })
})

describe('what stays text', () => {
  test.each([
    'youtube',
    'youtube short',
    `youtube ${ID} extra`,
    `youtube https://youtube.com.evil.example/watch?v=${ID}`,
    `youtube https://youtube.com@evil.example/watch?v=${ID}`,
    'vimeo 1"onload="x',
    'codesandbox ../../x',
    'github a/../../b',
    'link javascript:alert(1)',
    'link //evil.example',
    'link /\\evil.example',
    'embed data:text/html,x',
    'user ../admin',
  ])('the tag %j is malformed', async (tag) => {
    const root = await shown(`{% ${tag} %}`)
    expect(root.textContent).toContain(`{% ${tag} %} Write this tag as {% ${tag.split(' ')[0]} `)
    expect(root.querySelector('a, iframe')).toBeNull()
  })

  test.each(['nope', 'constructor', '__proto__'])('the tag %j is unknown', async (name) => {
    expect(await hint(`{% ${name} x %}`)).toBe(`There is no tag named “${name}”.`)
  })

  test.each([
    '`{% user a %}`',
    '```\n{% user a %}\n```',
    '    {% user a %}',
    '<code>{% user a %}</code>',
    '[{% user a %}](/b)',
    '\\{% user a %}',
    '{% user a',
  ])('%j is left alone', async (markdown) => {
    expect((await shown(markdown)).innerHTML).toBe((await show(markdown)).innerHTML)
  })
})

describe('the registry', () => {
  const tags = {
    youtube: { roles: ['staff'] },
    vimeo: { contexts: ['article'] },
    user: false,
  } as const
  const limited = (more: EmbedsOptions) => ({ tags: tags as never, ...more })
  const refused = (name: string) => `The tag “${name}” is not allowed here.`

  test('limits a tag by role, also behind {% embed %}', async () => {
    expect(await hint(`{% youtube ${ID} %}`, limited({}))).toBe(refused('youtube'))
    expect(await hint(`{% embed https://youtu.be/${ID} %}`, limited({ role: 'guest' }))).toBe(
      refused('youtube'),
    )
    expect(await hint(`{% youtube ${ID} %}`, limited({ role: ['guest', 'staff'] }))).toBeUndefined()
  })

  test('limits a tag by context', async () => {
    expect(await hint('{% vimeo 1 %}', limited({ context: 'comment' }))).toBe(refused('vimeo'))
    expect(await hint('{% vimeo 1 %}', limited({ context: 'article' }))).toBeUndefined()
  })

  test('can lose a tag', async () => {
    expect(await hint('{% user a %}', limited({}))).toMatch(/no tag named/)
  })

  const map: EmbedTag = {
    usage: 'URL',
    hosts: ['maps.example'],
    resolve: ([src = '']) => ({ type: 'frame', provider: 'Maps', src }),
  }

  test('takes a new tag, which {% embed %} finds by its host', () => {
    const { frame } = load('{% embed https://maps.example/1 %}', { tags: { map } })
    expect(frame.getAttribute('src')).toBe('https://maps.example/1')
  })

  test.each(['javascript:alert(1)', 'http://maps.example', '/admin'])(
    'refuses a frame of %s from a careless tag',
    async (src) => {
      expect(await hint(`{% map ${src} %}`, { tags: { map } })).toBe(
        'Write this tag as {% map URL %}',
      )
    },
  )

  test('takes a tag with elements of its own, and checks them', async () => {
    const cta: EmbedTag = {
      usage: 'URL TEXT',
      resolve: ([href, text]) => ({ type: 'content', content: <a href={href}>{text}</a> }),
    }
    const root = await shown('{% cta /join "Join us" %} {% cta vbscript:x b %}', { tags: { cta } })
    expect(root.innerHTML).toBe('<p><a href="/join">Join us</a> <a>b</a></p>')
  })

  test('refuses a new tag that cannot resolve', () => {
    expect(() => embeds({ tags: { youtub: { roles: [] } } })).toThrow(/"youtub" needs a resolve/)
  })
})

test.each([
  'https://github.com/a/b/issues?q=is%3Aopen',
  'https://x.com/search?q=rain',
  'https://www.reddit.com/r/a/search?q=b',
  'https://developer.x.com/en',
  'https://dev.twitch.tv/docs',
  'https://docs.github.com/en/rest',
])('the card for %s leads there', async (address) => {
  expect(attributeOf(await shown(`{% embed ${address} %}`), 'a.md-embed-card', 'href')).toEqual([
    address,
  ])
})

describe('the rest of Forem’s tags', () => {
  const DECK = '0123456789abcdef0123456789abcdef'
  test.each([
    [
      'slideshare aB3dE6gH9jK2mN',
      'https://www.slideshare.net/slideshow/embed_code/key/aB3dE6gH9jK2mN',
    ],
    [`speakerdeck ${DECK}`, `https://speakerdeck.com/player/${DECK}`],
    ['dotnetfiddle https://dotnetfiddle.net/aB3dE6', 'https://dotnetfiddle.net/Widget/aB3dE6'],
    [
      'kotlin https://pl.kotl.in/aB3-E6gH9?theme=darcula&x=1',
      'https://play.kotlinlang.org/embed?short=aB3-E6gH9&theme=darcula',
    ],
    ['embed https://pl.kotl.in/aB3', 'https://play.kotlinlang.org/embed?short=aB3'],
  ])('%s is a frame', (tag, src) => expect(load(`{% ${tag} %}`).frame.src).toBe(src))

  test.each([
    ['tweet 20', 'https://x.com/i/status/20'],
    ['devcomment 3f0b', 'https://dev.to/devteam/comment/3f0b'],
    ['devcomment https://dev.to/someone/comment/3f0b', 'https://dev.to/someone/comment/3f0b'],
    ['podcast https://dev.to/show/episode-1', 'https://dev.to/show/episode-1'],
    ['glitch quiet-pond no-files', 'https://glitch.com/~quiet-pond'],
    ['glitch https://glitch.com/edit/#!/quiet-pond?path=a.js', 'https://glitch.com/~quiet-pond'],
    ['stackery owner repo a/branch', 'https://github.com/owner/repo/tree/a/branch'],
    ['stackery owner repo', 'https://github.com/owner/repo'],
    ['nexttech https://nt.dev/s/0123456789ab', 'https://nt.dev/s/0123456789ab'],
    ['instagram aB3dE6gH9_-', 'https://www.instagram.com/p/aB3dE6gH9_-/'],
    ['embed https://instagram.com/reel/aB3dE6/?igsh=1', 'https://www.instagram.com/reel/aB3dE6/'],
    ['blogcast 77', 'https://blogcast.host/embed/77'],
    ['embed https://speakerdeck.com/someone/a-talk', 'https://speakerdeck.com/someone/a-talk'],
  ])('%s is a card', async (tag, href) =>
    expect(attributeOf(await shown(`{% ${tag} %}`), '.md-embed-card', 'href')).toEqual([href]),
  )

  test.each([
    'kotlin https://pl.kotl.in.example/aB3',
    'dotnetfiddle https://example.com/aB3dE6',
    'slideshare ../key',
    'speakerdeck 12',
    'stackery owner',
    'stackery owner repo ../../other',
    'podcast javascript:alert(1)',
    'blogcast one',
  ])('%s is malformed', async (tag) =>
    expect(await hint(`{% ${tag} %}`)).toContain(`Write this tag as {% ${tag.split(' ')[0]} `),
  )

  test('what an app says of twitter and link holds for their second names', async () => {
    const tags = { twitter: { roles: ['staff'] }, link: false as const }
    expect(await hint('{% tweet 20 %}', { tags })).toContain('not allowed')
    expect(await hint('{% podcast https://a.example %}', { tags })).toContain('no tag named')
  })
})
