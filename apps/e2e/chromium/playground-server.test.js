import { spawn } from 'node:child_process'
import { mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { afterAll, beforeAll, expect, test, vi } from 'vitest'
import * as Y from 'yjs'
import { browserPage } from '../rig/page.js'
import { freePort } from '../rig/serve.js'

const page = browserPage()
const scratch = mkdtempSync(join(tmpdir(), 'mdinput-start-'))
const folder = join(scratch, 'documents')
// The name and the content of the file are those that version 0.1 wrote.
const file = join(folder, '06f46bc9aeb4ba3750d1876faf2af48c2e9000455d30013478f40dbae8c014ed.yjs')
let port
let server
let output = ''

const answers = () => fetch(`http://127.0.0.1:${port}`).then(Boolean, () => false)

async function start() {
  server = spawn('npm', ['start', '--', '--port', port, '--strictPort'], {
    cwd: resolve(import.meta.dirname, '../../..'),
    env: { ...process.env, DOCUMENTS: folder, NODE_ENV: 'development' },
    detached: true,
  })
  for (const stream of [server.stdout, server.stderr]) stream.on('data', (data) => (output += data))
  await vi.waitUntil(answers, { timeout: 100_000, interval: 200 }).catch(() => {
    throw new Error(`npm start did not come up:\n${output}`)
  })
}

function signalGroup(signal) {
  try {
    return process.kill(-server.pid, signal)
  } catch {
    return false
  }
}

/** Signals the whole process group, as a terminal does. Vite does not start beside what is left of it. */
async function stop(signal) {
  signalGroup(signal)
  await vi.waitUntil(() => !signalGroup(0), { timeout: 30_000 })
}

function stored() {
  const doc = new Y.Doc()
  Y.applyUpdate(doc, readFileSync(file))
  return `${doc.getText('body')}`
}

const find = (css) => page.playwright.locator(`.page:not([hidden]) ${css}`)
const states = () => find('.connection').evaluateAll((all) => all.map((each) => each.dataset.state))
const expectState = (state) => expect.poll(states, { timeout: 60_000 }).toEqual([state, state])
const textOf = (index) => find('textarea').nth(index).inputValue()

async function write(text) {
  await find('textarea').first().focus()
  await page.press('Mod+End')
  await page.playwright.keyboard.insertText(text)
}

async function expectEverywhere(text) {
  await expectState('connected')
  await expect.poll(() => textOf(1)).toContain(text)
  await expect.poll(stored).toBe(await textOf(0))
}

beforeAll(async () => {
  const doc = new Y.Doc()
  doc.getText('body').insert(0, 'Stored earlier.')
  mkdirSync(folder)
  writeFileSync(file, Y.encodeStateAsUpdate(doc))
  port = await freePort()
  await start()
  page.playwright.setDefaultTimeout(100_000)
  await page.goto(`http://127.0.0.1:${port}/#/together`)
  await find('.connection[data-state=connected]').nth(1).waitFor()
})
afterAll(async () => {
  await stop('SIGKILL')
  rmSync(scratch, { recursive: true })
})

test('a document that an earlier version stored opens', async () => {
  await expect.poll(() => textOf(0)).toBe('Stored earlier.')
})

test.each(['SIGINT', 'SIGTERM'])('%s stores an edit that a peer has just seen', async (signal) => {
  await write(` ${signal}`)
  await vi.waitUntil(async () => (await textOf(1)).endsWith(signal), {
    interval: 1,
    timeout: 15_000,
  })
  await stop(signal)
  expect(stored()).toContain(signal)
  await expectState('connecting')
  await start()
  await expectState('connected')
})

test('what is written while the server is dead arrives, and the tab keeps its undo', async () => {
  await write(' before')
  await stop('SIGKILL')
  await expectState('connecting')
  await write('\nmeanwhile')
  await start()
  await expectEverywhere('before\nmeanwhile')
  await page.press('Mod+Z')
  expect(await textOf(0)).not.toContain('meanwhile')
})

test('a cut connection shows, and loses nothing', async () => {
  await page.playwright.context().setOffline(true)
  await expectState('connecting')
  await write(' cut')
  await page.playwright.context().setOffline(false)
  await expectEverywhere(' cut')
})

test('a save that fails is tried again', async () => {
  renameSync(folder, `${folder}-away`)
  writeFileSync(folder, 'A file is in the way.')
  await write(' retried')
  await expect.poll(() => output).toContain('"planting-plan" could not be saved')
  rmSync(folder)
  renameSync(`${folder}-away`, folder)
  await expectEverywhere(' retried')
})

test('an edit that was made offline outlasts a reload', async () => {
  await find('[value=offline]').first().check({ force: true })
  await expect.poll(states).toEqual(['offline', 'connected'])
  await write(' reloaded')
  await page.frame()
  expect(await textOf(1)).not.toContain('reloaded')
  await page.playwright.reload()
  await expectEverywhere(' reloaded')
})
