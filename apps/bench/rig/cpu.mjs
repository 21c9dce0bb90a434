/** Milliseconds for which the page's main thread was on a core during `work`: script, layout, paint. */
export async function cpuOf(page, work) {
  const session = await page.context().newCDPSession(page)
  await session.send('Performance.enable', { timeDomain: 'threadTicks' })
  async function read() {
    const { metrics } = await session.send('Performance.getMetrics')
    return metrics.find(({ name }) => name === 'TaskDuration').value * 1000
  }
  const before = await read()
  await work()
  return (await read()) - before
}
