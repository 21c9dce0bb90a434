import { beforeAll, expect, test } from 'vitest'
import { browserPage } from '../rig/page.js'
import { longText } from '../rig/texts.js'

const page = browserPage()
let devtools
beforeAll(async () => {
  devtools = await page.playwright.context().newCDPSession(page.playwright)
})

async function collect() {
  await page.frame()
  await devtools.send('HeapProfiler.collectGarbage')
}

test('200 fields come and go, and leave no node or listener', async () => {
  const counters = async () => {
    await collect()
    const { nodes, jsEventListeners } = await devtools.send('Memory.getDOMCounters')
    return { nodes, listeners: jsEventListeners }
  }
  const cycle = async (round) => {
    await page.render({ count: 20, round })
    await page.select(1)
    await page.type('a')
    // React holds on to the last tree, and to the last field that had the focus.
    await page.render({ count: 1, round: -1 })
    await page.select(0)
    await page.render({ count: 1, round: -1 })
  }
  await page.open('many-fields', { count: 1, round: -1 })
  await page.waitFor(() => document.querySelector('.keyword'))
  await cycle(0)
  const before = await counters()
  for (let round = 1; round <= 10; round++) await cycle(round)
  await expect.poll(async () => (await counters()).nodes).toBeLessThanOrEqual(before.nodes + 20)
  expect((await counters()).listeners).toBeLessThanOrEqual(before.listeners)
})

test('edits keep no old version of a long text alive', async () => {
  const heap = async () => {
    await page.evaluate(() => void window.changes.splice(0))
    await collect()
    const { usedSize, backingStorageSize } = await devtools.send('Runtime.getHeapUsage')
    return usedSize + backingStorageSize
  }
  await page.open('field', { initialValue: longText(300_000), maxRows: 30 })
  // A new paragraph each time, as each would hold on to a version of its own.
  const edit = (times) =>
    page.evaluate(async (times) => {
      for (let count = 0; count < times; count++) {
        window.editor.replaceRange(0, 0, `A **new paragraph of some length** ${Math.random()}\n\n`)
        await new Promise((done) => setTimeout(done))
      }
    }, times)
  await edit(3)
  const before = await heap()
  await edit(30)
  expect((await heap()) - before).toBeLessThan(10 * 300_000)
})

test('a text goes with its field', async () => {
  await page.open('many-fields', { count: 1, round: -1 })
  const heap = async () => {
    // React holds on to the last tree and the last focused field.
    for (const round of [-2, -1]) {
      await page.render({ count: 0, round })
      await page.select(0)
    }
    await collect()
    await collect()
    const { usedSize, backingStorageSize } = await devtools.send('Runtime.getHeapUsage')
    return usedSize + backingStorageSize
  }
  const before = await heap()
  // 1.75 MB.
  await page.render({
    count: 1,
    round: 1,
    text: 'A [link] and some **bold** words.\n\n',
    times: 50_000,
  })
  await page.select(12)
  await page.press('Mod+B')
  expect(await page.evaluate(() => document.querySelector('textarea').value.slice(9, 16))).toBe(
    '**and**',
  )
  expect((await heap()) - before).toBeLessThan(1_500_000)
})
