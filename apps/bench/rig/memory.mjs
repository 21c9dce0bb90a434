/** What the page holds on to after garbage collection. */
export async function retained(page) {
  const session = await page.context().newCDPSession(page)
  // A DOM node and its JavaScript wrapper free each other over several collections.
  for (let pass = 0; pass < 4; pass++) await session.send('HeapProfiler.collectGarbage')
  const heap = await session.send('Runtime.getHeapUsage')
  const { nodes, jsEventListeners } = await session.send('Memory.getDOMCounters')
  await session.detach()
  return {
    // A string read from a textarea lies outside the JavaScript heap, in the backing storage.
    bytes: heap.usedSize + heap.embedderHeapUsedSize + heap.backingStorageSize,
    nodes,
    listeners: jsEventListeners,
  }
}

export const growth = (before, after) =>
  Object.fromEntries(Object.keys(after).map((name) => [name, after[name] - before[name]]))
