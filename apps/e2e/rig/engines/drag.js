/** Drags the mouse of Playwright or Puppeteer through some points. */
export async function dragWith(mouse, [first, ...rest]) {
  await mouse.move(...first)
  await mouse.down()
  for (const point of rest) await mouse.move(...point, { steps: 4 })
  await mouse.up()
}
