import { beforeAll, describe, expect, test } from 'vitest'
import { installedReadmes, readmeOf, readmes } from '../../../packages/core/src/testing/samples.js'
import { liveIn } from '../rig/live.js'
import { browserPage } from '../rig/page.js'

const page = browserPage({ reuse: true })
const { open } = liveIn(page)

beforeAll(() =>
  page.playwright.route('**/late/*', async (route) => {
    const [, height] = /(\d+)-\d+$/.exec(route.request().url())
    await new Promise((done) => setTimeout(done, 150))
    const body = `<svg xmlns="http://www.w3.org/2000/svg" width="${height}" height="${height}"/>`
    await route.fulfill({ contentType: 'image/svg+xml', body }).catch(() => {})
  }),
)

let pictures = 0
const late = (height) => `/late/${height}-${pictures++}`

/** Points every picture at one of ours that arrives late. Badges stay small. */
const withLatePictures = (text) =>
  text
    .replace(/[«»]/g, '')
    .replace(
      /(?<=!\[[^\]]*\]\(|src=["']|^\[[^\]]*(?:badge|image|img)\]: )[^\s"')]+|(?<=srcset=["'])[^"']+/gim,
      (url) => late(/badge|shields|svg/.test(url) ? 20 : 240),
    )

/** Runs in the page. Gives what went wrong while a key was pressed again and again. */
async function walk(key, most) {
  const view = window.liveView()
  // A new observer is told after the frame's layout, so what is measured then is what is painted.
  // Between frames, a picture may have arrived that the editor has not yet made up for.
  const beforePaint = () =>
    new Promise((done) => {
      const observer = new ResizeObserver(() => done(observer.disconnect()))
      observer.observe(view.dom)
    })
  const nextTask = () => new Promise((done) => setTimeout(done))
  const side = /Down/.test(key) ? 1 : -1
  const faults = []
  for (let count = 0; count < most; count++) {
    const { head } = view.state.selection.main
    const line = view.state.doc.lineAt(head)
    if (side > 0 ? line.number >= view.state.doc.lines - 1 : line.number <= 2) break
    await nextTask()
    view.contentDOM.dispatchEvent(
      new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true }),
    )
    await beforePaint()
    const now = view.state.selection.main.head
    const box = view.scrollDOM.getBoundingClientRect()
    const isLost = () => {
      const caret = view.coordsAtPos(now)
      return !caret || caret.bottom < box.top || caret.top > box.bottom
    }
    const lines = (view.state.doc.lineAt(now).number - line.number) * side
    const say = (what) =>
      faults.push(`${key} from line ${line.number} (${line.text.slice(0, 40)}): ${what}`)
    if ((now - head) * side <= 0) say(`goes from ${head} to ${now}`)
    if (/Arrow/.test(key) && lines > 3) say(`passes ${lines} lines`)
    if (
      /Page/.test(key) &&
      view.lineBlockAt(now).top - view.lineBlockAt(head).bottom > 2 * box.height
    )
      say('passes several screens')
    // A picture may have its size before it has loaded, and is then made up for a frame later.
    if (isLost()) await nextTask().then(beforePaint)
    if (isLost()) say('loses the caret')
    if (faults.length > 3) break
  }
  return faults
}

/** Runs in the page. Gives the steps of a scroll in which the text did not move by what was asked. */
async function scroll(pixels, most) {
  const view = window.liveView()
  const { scrollDOM: box } = view
  const faults = []
  for (let count = 0; count < most; count++) {
    const room = pixels > 0 ? box.scrollHeight - box.clientHeight - box.scrollTop : box.scrollTop
    if (room < 2 * Math.abs(pixels)) break
    const { from } = view.lineBlockAtHeight(box.scrollTop + (pixels > 0 ? pixels : 0) + 20)
    const place = () => view.lineBlockAt(from).top + view.documentTop
    const before = place()
    box.scrollTop += pixels
    for (let frame = 0; frame < 2; frame++)
      await new Promise((done) => requestAnimationFrame(() => setTimeout(done)))
    const drift = Math.round(place() - before + pixels)
    // What has just come into sight may be taller than was guessed, by a picture at most.
    if (Math.abs(drift) > 250)
      faults.push(`line ${view.state.doc.lineAt(from).number} drifts by ${drift}`)
  }
  return faults
}

const ALL = process.env.EVERYWHERE
const TEXTS = [
  readmeOf('picomatch'),
  readmeOf('fast-check'),
  ...(ALL
    ? installedReadmes(8000, 60000).filter((_, at) => at % 4 === 0)
    : readmes(2500, 30_000).slice(0, 28)),
]

describe.each(TEXTS.map((text) => [/[\w@][\w@/ -]+/.exec(text.replace(/<[^>]*>/g, ''))[0], text]))(
  'in %s',
  (_, given) => {
    // On an overloaded machine, one scroll step has been seen to drift. A lasting fault fails both tries.
    const options = { timeout: 120_000, retry: 1 }
    test('keys and scrolling move steadily, and change nothing', options, async () => {
      await page.viewport(1280, 800)
      const text = withLatePictures(given)
      await open(`‸${text}`)
      const far = ALL || TEXTS.indexOf(given) < 2
      const faults = await page.evaluate(walk, 'ArrowDown', far ? 260 : 40)
      faults.push(...(await page.evaluate(walk, 'PageDown', far ? 60 : 8)))
      faults.push(...(await page.evaluate(walk, 'ArrowUp', far ? 120 : 20)))
      await open(`${withLatePictures(given)}‸`)
      await page.press('Mod+End')
      faults.push(...(await page.evaluate(scroll, -200, far ? 80 : 10)))
      faults.push(...(await page.evaluate(scroll, 200, far ? 20 : 3)))
      expect(faults).toEqual([])
      expect(await page.evaluate(() => window.changes)).toEqual([])
    })
  },
)

describe('with pictures that load late', () => {
  const album = () =>
    Array.from({ length: 12 }, (_, at) => `Part ${at}\n\n![](${late(400)})\n\n`).join('')
  const caretShows = () =>
    page.evaluate(() => {
      const view = window.liveView()
      const [box, caret] = [
        view.scrollDOM.getBoundingClientRect(),
        view.coordsAtPos(view.state.selection.main.head),
      ]
      return caret?.top >= box.top && caret.bottom <= box.bottom + 1
    })
  const loaded = async () => {
    await page.waitFor(
      () => document.images.length > 1 && [...document.images].every(({ complete }) => complete),
    )
    for (let frame = 0; frame < 3; frame++) await page.frame()
  }

  test('the end stays in view', async () => {
    await open(`‸${album()}The end`)
    await page.press('Mod+End')
    await loaded()
    expect(await caretShows()).toBe(true)
  })

  test('a match stays in view', async () => {
    await open(`‸${album()}needle\n\n${album()}`)
    await page.press('Mod+F')
    await page.box('.md-find input')
    await page.type('needle')
    await loaded()
    expect(await caretShows()).toBe(true)
  })
})

test('a large HTML table is drawn again once the caret has left it', async () => {
  const text = withLatePictures(readmeOf('fast-check'))
  await open(`‸${text}`, { reports: true })
  await page.select(text.indexOf('<tr>', text.indexOf('<table') + 3000))
  await page.press('ArrowDown')
  await page.clickAt(600, 12)
  await page.waitFor(() => !!document.querySelector('.md-live-drawing table'))
  expect(await page.evaluate(() => window.errors)).toEqual([])
})

test('a line that wraps anew above the caret leaves the caret where it is on screen', async () => {
  const link = `[a](/${'long/'.repeat(60)})`
  const text = `${'up\n'.repeat(40)}${link}\nhere\n${'down\n'.repeat(40)}`
  await open(text.replace('[a', '[‸a'))
  await page.evaluate(() => (window.liveView().scrollDOM.scrollTop = 800))
  await page.frame()
  const top = () =>
    page.evaluate((at) => Math.round(window.liveView().coordsAtPos(at).top), text.indexOf('here'))
  const before = await top()
  await page.clickAt(40, before + 8)
  await page.waitFor(() => !document.querySelector('.md-live-address'))
  await page.frame()
  expect(Math.abs((await top()) - before)).toBeLessThanOrEqual(1)
})

test('it keeps its place while an Activity hides it', async () => {
  await open(`‸${'line\n'.repeat(200)}`)
  const scrolled = () => page.evaluate(() => window.liveView().scrollDOM.scrollTop)
  await page.evaluate(() => (window.liveView().scrollDOM.scrollTop = 2000))
  await page.frame()
  await page.render({ hidden: true })
  await page.render({ hidden: false })
  await expect.poll(async () => Math.abs((await scrolled()) - 2000)).toBeLessThan(30)
})
