import { once } from 'node:events'
import { expect, onTestFinished, test } from 'vitest'
import { WebSocketServer } from 'ws'
import { browserPage } from '../rig/page.js'
import { sharedIn } from '../rig/shared.js'

const page = browserPage()
const { agreeOn, select } = sharedIn(page)

/** y-websocket's clients answer each other's messages, so its server can be a plain relay. */
async function relay() {
  const server = new WebSocketServer({ host: '127.0.0.1', port: 0 })
  server.on('connection', (socket) =>
    socket.on('message', (data) => {
      for (const other of server.clients) if (other !== socket) other.send(data)
    }),
  )
  await once(server, 'listening')
  onTestFinished(async () => {
    await page.goto('about:blank')
    server.close()
  })
  return `ws://127.0.0.1:${server.address().port}`
}

const names = () =>
  page.evaluate(() =>
    [...document.querySelectorAll('.md-peer-name')].map((each) => each.textContent),
  )

page.onBothSurfaces(() => {
  test.each([
    ['y-websocket', async () => ({ url: await relay() })],
    ['Liveblocks', () => ({})],
  ])('%s shares the text, and shows a caret to the others only', async (_, setUp) => {
    await page.open('providers', await setUp())
    await page.waitFor(() => window.writers.every(({ provider }) => provider.wsconnected ?? true))
    await select(0, 0)
    await page.type('one')
    await agreeOn('one')
    await expect.poll(names).toEqual(['First'])
    await select(1, 3)
    await page.type('!')
    await agreeOn('one!')
    await page.press('Mod+Z')
    await agreeOn('one')
  })

  test('y-indexeddb brings the text back, and undo does not take that away', async () => {
    const database = `notes-${Math.random()}`
    await page.open('providers', { database })
    await page.waitFor(() => window.writers[0].provider.synced)
    await select(0, 0)
    await page.type('kept')
    await page.evaluate(() => window.writers[0].provider.get('written').then(() => null))
    await page.open('providers', { database })
    await page.waitFor(() => document.querySelector('textarea').value)
    await select(0, 4)
    await page.type('!')
    await page.press('Mod+Z', 'Mod+Z')
    expect(await page.text()).toBe('kept‸')
  })
})
