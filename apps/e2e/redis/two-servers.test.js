import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { afterAll, beforeAll, test } from 'vitest'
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
