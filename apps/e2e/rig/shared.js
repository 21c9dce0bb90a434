import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { createServer } from 'node:http'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished } from 'vitest'
import { createSharedServer } from '../../playground/src/server/shared-server.mjs'

/** The playground's Hocuspocus on a port of its own, until the test ends. */
export async function sharedServer(page, options) {
  const folder = mkdtempSync(join(tmpdir(), 'mdinput-documents-'))
  let port = 0
  let stop
  async function start() {
    const shared = createSharedServer({ folder, ...options })
    const http = createServer().on('upgrade', shared.accept)
    await once(http.listen(port, '127.0.0.1'), 'listening')
    port = http.address().port
    server.drop = shared.drop
    stop = () => (http.close(), shared.close())
  }
  const server = { start, stop: () => stop() }
  await start()
  onTestFinished(async () => {
    await page.goto('about:blank')
    await stop()
    rmSync(folder, { recursive: true })
  })
  return Object.assign(server, { url: `ws://127.0.0.1:${port}` })
}

/** Ways to drive the `shared` fixture. Writers go by their index. */
export function sharedIn(page) {
  const texts = () =>
    page.evaluate(() =>
      window.writers.flatMap(({ ytext }, index) => [
        `${ytext}`,
        document.querySelectorAll('textarea')[index]?.value ?? `${window.stock.state.doc}`,
      ]),
    )
  const agreeOn = (text) => expect.poll(texts).toEqual(Array(4).fill(text))
  const socket = (index, method) =>
    page.evaluate(
      (index, method) =>
        void window.writers[index].provider.configuration.websocketProvider[method](),
      index,
      method,
    )
  return {
    texts,
    agreeOn,
    async open(urls, text, props) {
      await page.open('shared', { urls, ...props })
      await agreeOn(text)
    },
    select: (index, start, end = start) =>
      page
        .evaluate(
          (index, start, end) => {
            const textarea = document.querySelectorAll('textarea')[index]
            textarea.focus()
            textarea.setSelectionRange(start, end)
          },
          index,
          start,
          end,
        )
        .then(page.frame),
    /** An edit by the second writer, which leaves the focus with the first. */
    insert: (at, text) =>
      page.evaluate(
        (at, text) => void window.writers[1].editorRef.current.replaceRange(at, at, text),
        at,
        text,
      ),
    leave: (index) =>
      socket(index, 'disconnect').then(() =>
        page.waitFor((index) => !window.writers[index].provider.isSynced, index),
      ),
    rejoin: (index) => socket(index, 'connect'),
  }
}
