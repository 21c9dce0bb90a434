import { PNG } from 'pngjs'
import {
  afterAll,
  afterEach,
  beforeEach,
  describe,
  expect,
  inject,
  onTestFinished,
  vi,
} from 'vitest'
import { formatMarked, parseMarked } from './notation.js'
import { beforeAllWithBrowser } from './worker-browser.js'

export { engineName } from './worker-browser.js'

const MOD = process.platform === 'darwin' ? 'Meta' : 'Control'

const keysOf = (chord) =>
  chord
    .split(/\+(?!$)/)
    .map((key) => (key === 'Mod' ? MOD : key.length === 1 ? key.toLowerCase() : key))

function crop(image, { x, y, width, height }) {
  const whole = PNG.sync.read(image)
  const [left, top] = [Math.max(x, 0), Math.max(y, 0)]
  const part = new PNG({
    width: Math.min(x + width, whole.width) - left,
    height: Math.min(y + height, whole.height) - top,
  })
  PNG.bitblt(whole, part, left, top, part.width, part.height)
  return PNG.sync.write(part)
}

/**
 * One page for the calling test file. An error in the page fails the test that caused it. `origin`
 * is for a test with a server of its own in front of the fixtures, and `withBrowser` for one with a
 * browser of its own. With `reuse`, a fixture that is open already is mounted again, and not loaded.
 */
export function browserPage({
  origin = () => inject('fixturesUrl'),
  reuse = false,
  withBrowser = beforeAllWithBrowser,
} = {}) {
  let engine
  /** Whether fixtures get MdLive in the place of MdInput and MdEditor. */
  let live = false
  let reusable = false
  const earlierErrors = []
  const heldChunks = new Set()

  // JSON both ways, so that every engine passes values alike. Every look at the page comes through
  // here, so waiting for lazy chunks here keeps all tests from racing with them.
  async function evaluate(fn, ...args) {
    const call = `(${fn})(...${JSON.stringify(args)})`
    const drawn = `await window.chunksDrawn?.(${JSON.stringify([...heldChunks])})`
    const json = await engine.evaluate(`(async () => {
      ${drawn}
      const json = JSON.stringify({ value: await ${call} })
      ${drawn}
      return json
    })()`)
    return JSON.parse(json).value
  }

  const waitFor = (fn, ...args) =>
    vi
      .waitUntil(() => evaluate(fn, ...args), { timeout: 30_000 })
      .catch((cause) => {
        throw new Error(`Never came true: ${fn} with ${JSON.stringify(args)}`, { cause })
      })

  const frame = () =>
    evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))))

  const box = (selector) =>
    waitFor((selector) => {
      const element = document.querySelector(selector)
      if (!element?.getClientRects().length) return null
      element.scrollIntoView({ block: 'nearest', inline: 'nearest' })
      const { x, y, width, height } = element.getBoundingClientRect()
      const [left, top] = [Math.round(x), Math.round(y)]
      return { x: left, y: top, width: Math.round(width), height: Math.round(height) }
    }, selector)

  async function centre(selector) {
    const { x, y, width, height } = await box(selector)
    return [Math.round(x + width / 2), Math.round(y + height / 2)]
  }

  const takeErrors = async () => [
    ...earlierErrors.splice(0),
    ...(await evaluate(() => window.pageErrors?.splice(0) ?? [])),
  ]

  async function goto(url) {
    earlierErrors.push(...(await takeErrors()))
    await engine.goto(url)
  }

  const render = (props) => evaluate((props) => window.renderFixture(props), props).then(frame)

  async function open(fixture, props = {}) {
    const url = `${origin()}/${fixture}${live ? '~live' : ''}/`
    const reset = (url) => location.href === url && (window.resetFixture(), true)
    // A test that takes over a lazy chunk needs a page without it, and leaves that page spoiled.
    if (reusable && !heldChunks.size && (await evaluate(reset, url))) return render(props)
    reusable = reuse && !heldChunks.size
    const response = await fetch(url)
    if (!response.ok) throw new Error(`Fixture ${fixture}: ${await response.text()}`)
    await goto(url)
    // On a busy machine, WebKit's driver returns before the page's modules have run.
    await waitFor(() => 'renderFixture' in window)
    await render(props)
  }

  async function select(start, end = start) {
    await evaluate(
      (start, end) => {
        const textarea = document.querySelector('textarea')
        textarea.focus()
        textarea.setSelectionRange(start, end)
      },
      start,
      end,
    )
    await frame()
  }

  /** Gives the tests of the calling block MdLive, in the place of MdInput and MdEditor. */
  const onMdLive = () =>
    beforeEach(() => {
      live = true
      return () => void (live = false)
    })

  withBrowser(async (browser) => {
    engine = await browser.newPage()
  })
  beforeEach(async () => {
    await engine.recover?.()
    await engine.viewport(1024, 768)
    // Left where it was, the pointer would hover over the next test's page.
    await engine.moveTo(0, 0)
  })
  afterEach(async () => expect(await takeErrors(), 'errors in the page').toEqual([]))
  afterAll(() => engine?.close())

  return {
    open,
    render,
    goto,
    evaluate,
    waitFor,
    frame,
    box,
    select,
    takeErrors,
    type: (text) => engine.type(text),
    async press(...chords) {
      for (const chord of chords) await engine.press(keysOf(chord))
    },
    click: async (selector) => engine.clickAt(...(await centre(selector))),
    clickAt: (x, y, count) => engine.clickAt(x, y, count),
    drag: (...points) => engine.drag(...points),
    hover: async (selector) => engine.moveTo(...(await centre(selector))),
    viewport: (width, height) => engine.viewport(width, height).then(frame),
    async screenshot(selector) {
      const area = selector && (await box(selector))
      await frame()
      const image = await engine.screenshot()
      return area ? crop(image, area) : image
    },
    async openField(marked, props = {}, fixture = 'field') {
      const { value, selectionStart, selectionEnd } = parseMarked(marked)
      await open(fixture, { ...props, initialValue: value })
      await select(selectionStart, selectionEnd)
    },
    /** The text with its selection, as the writer has it and as the form does. */
    async text() {
      const [own, viewed = own] = await evaluate(() => {
        const { value, selectionStart, selectionEnd } = document.querySelector('textarea')
        const { doc, selection } = window.liveView?.()?.state ?? {}
        const { from, to } = selection?.main ?? {}
        const viewed = doc ? [{ value: `${doc}`, selectionStart: from, selectionEnd: to }] : []
        return [{ value, selectionStart, selectionEnd }, ...viewed]
      })
      expect(viewed, 'what the view has').toEqual(own)
      return formatMarked(own)
    },
    /** The source that the overlay or the view draws from. */
    drawn: () =>
      evaluate(
        () =>
          `${window.liveView?.()?.state.doc ?? document.querySelector('pre, .cm-content').textContent}`,
      ),
    /** The selector of what the writer types in. */
    get editable() {
      return live ? '.cm-content' : 'textarea'
    },
    /** Runs the same tests on the textarea and on MdLive's view. */
    onBothSurfaces(tests) {
      describe('in the textarea', tests)
      describe('in MdLive', () => {
        onMdLive()
        tests()
      })
    },
    onMdLive,
    /** Hands the request for a lazy module to `handle`, and does not wait for it, in this test. */
    async interceptChunk(name, handle) {
      heldChunks.add(name)
      await this.playwright.route(`**/${name}-*.js`, handle)
      onTestFinished(() => {
        heldChunks.delete(name)
        return this.playwright.unrouteAll()
      })
    },
    get playwright() {
      if (!engine.playwright) throw new Error('A test that needs Playwright goes in chromium/.')
      return engine.playwright
    },
  }
}
