import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createInterface } from 'node:readline'
import ts from 'typescript'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { snippetsIn } from '../../../scripts/snippets/extract.mjs'
import { browserPage } from '../rig/page.js'
import { freePort } from '../rig/serve.js'
import { sharedIn, sharedServer } from '../rig/shared.js'

const page = browserPage()
const { open, agreeOn, select, leave, rejoin } = sharedIn(page)
let redis, redisPort

beforeAll(async () => {
  redisPort = Number(await freePort())
  redis = spawn('redis-server', ['--bind', '127.0.0.1', '--port', redisPort, '--save', ''])
  await once(redis, 'spawn').catch((cause) => {
    throw new Error('No Redis: run `node scripts/setup.mjs --redis`.', { cause })
  })
  await new Promise((ready, fail) => {
    redis.stdout.on('data', (log) => /Ready to accept/.test(log) && ready())
    redis.on('exit', (code) => fail(new Error(`Redis ended with ${code}.`)))
  })
})
afterAll(() => void redis?.kill())

page.onBothSurfaces(() => {
  test('writers on two servers that Redis joins share their text and carets', async () => {
    const options = { firstText: 'one two', redisPort }
    const servers = [await sharedServer(page, options), await sharedServer(page, options)]
    await open(
      servers.map(({ url }) => url),
      'one two',
    )
    await select(0, 0, 3)
    await page.press('Mod+B')
    await agreeOn('**one** two')
    await page.waitFor(
      () => document.querySelector('#second .md-peer-name')?.textContent === 'First',
    )
    await leave(1)
    await page.type('1')
    await select(1, 11)
    await page.type('!')
    await rejoin(1)
    await agreeOn('**1** two!')
  })
})

/** What the manual leaves to the app. The first save fails, and each later one prints its text. */
const APP = `
import http from 'node:http'
// Hocuspocus ignores its \`address\`, and a test listens on loopback only.
const { listen } = http.Server.prototype
http.Server.prototype.listen = function (options, done) {
  return listen.call(this, { ...options, host: '127.0.0.1' }, done)
}
let saves = 0
const findUser = async () => ({ mayRead: () => true, mayWrite: () => true })
const loadDocument = async () => null
async function saveDocument({ state }) {
  if (!saves++) throw new Error('The disk is full.')
  const doc = new Y.Doc()
  Y.applyUpdate(doc, state)
  console.log('saved ' + doc.getText('body'))
}
`

test("the manual's server outlasts a failed save, and stores the last edit on SIGTERM", async () => {
  const port = await freePort()
  const { code } = snippetsIn('docs/shared.md').find(({ code }) => code.includes('new Server('))
  const compilerOptions = { target: 'es2022', module: 'es2022' }
  const source = ts
    .transpile(code, compilerOptions)
    .replace('port: 1234', `port: ${port}`)
    .replace('port: 6379', `port: ${redisPort}`)
  const server = spawn(process.execPath, ['--input-type=module', '-e', APP + source])
  onTestFinished(() => void server.kill('SIGKILL'))
  const lines = []
  createInterface(server.stdout).on('line', (line) => lines.push(line))
  await expect.poll(() => lines.join()).toContain('Ready')

  await open(Array(2).fill(`ws://127.0.0.1:${port}`), '')
  await select(0, 0)
  await page.type('a')
  await expect.poll(() => lines).toContain('saved a')
  await page.type('b')
  await agreeOn('ab')
  server.kill('SIGTERM')
  await page.goto('about:blank')
  expect((await once(server, 'close'))[0]).toBe(0)
  expect(lines).toContain('saved ab')
  // The clients have tried to connect again.
  expect((await page.takeErrors()).filter((error) => !/WebSocket/.test(error))).toEqual([])
})
