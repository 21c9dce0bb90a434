import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { safeName } from './file-names.mjs'
import { createUploadHandler } from './upload-handler.mjs'

const handle = createUploadHandler({ maxBytes: 1000, room: 2000 })
const server = createServer((request, response) => handle(request, response, () => response.end()))
let origin = ''

beforeAll(async () => {
  await once(server.listen(0, '127.0.0.1'), 'listening')
  origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`
})
afterAll(() => void server.close())

const post = (name: string, content: string, headers = {}) =>
  fetch(`${origin}/uploads?name=${encodeURIComponent(name)}`, {
    method: 'POST',
    body: Buffer.from(content, 'latin1'),
    headers,
  })
const store = async (name: string, content: string): Promise<string> =>
  origin + (await (await post(name, content)).json()).url

test.each([
  ['my cat (1).png', 'my-cat-1.png'],
  ['../../notes.md', 'notes.md'],
  ['C:\\Users\\a\\雨.png', '雨.png'],
  ['a"\r\n<b>.txt', 'a-b.txt'],
  ['..', 'file'],
  ['', 'file'],
  [`${'a'.repeat(300)}.png`, `${'a'.repeat(76)}.png`],
])('the name %j becomes %j', (given, safe) => {
  expect(safeName(given)).toBe(safe)
})

test.each([
  ['雨.png', '\x89PNG....', 'image/png', 'inline'],
  ['page.png', '<script></script>', 'application/octet-stream', 'attachment'],
  ['page.html', '<script></script>', 'application/octet-stream', 'attachment'],
  ['code.js', 'void 0', 'application/octet-stream', 'attachment'],
  ['drawing.svg', '<svg></svg>', 'image/svg+xml', 'attachment'],
])('%s is served so that it cannot run', async (name, content, type, disposition) => {
  const response = await fetch(await store(name, content))
  expect(Object.fromEntries(response.headers)).toMatchObject({
    'content-type': type,
    'content-disposition': disposition,
    'content-security-policy': expect.stringMatching(/^sandbox; default-src 'none'/),
    'x-content-type-options': 'nosniff',
  })
  expect(Buffer.from(await response.arrayBuffer()).toString('latin1')).toBe(content)
})

test('a file over the limit is refused', async () => {
  const response = await post('a', 'a'.repeat(1001))
  expect([response.status, await response.json()]).toEqual([
    413,
    { error: 'The limit is 0.001 MB.' },
  ])
})

test('another page may not upload', async () => {
  expect((await post('a', 'a', { origin: 'null' })).status).toBe(403)
})

test('the oldest file makes room', async () => {
  const urls = []
  for (const name of 'abc') urls.push(await store(name, name.repeat(1000)))
  const responses = await Promise.all(urls.map((url) => fetch(url)))
  expect(responses.map(({ status }) => status)).toEqual([404, 200, 200])
})
