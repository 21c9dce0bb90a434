import { readdirSync } from 'node:fs'
import { expect, test } from 'vitest'

test('each plugin exports one factory, named after it', async () => {
  const files = readdirSync(import.meta.dirname).filter((file) => /^[\w-]+\.tsx?$/.test(file))
  const exported = await Promise.all(
    files.map(async (file) => [
      file,
      ...Object.keys(await import(`${import.meta.dirname}/${file}`)),
    ]),
  )
  expect(exported.sort()).toEqual([
    ['asides.ts', 'asides'],
    ['breaks.ts', 'breaks'],
    ['embeds.ts', 'embeds'],
    ['emoji.ts', 'emoji'],
    ['frontmatter.ts', 'frontmatter'],
    ['image-zoom.ts', 'imageZoom'],
    ['layout.ts', 'layout'],
    ['math.ts', 'math'],
    ['mermaid.ts', 'mermaid'],
    ['references.ts', 'references'],
    ['rules.ts', 'rules'],
  ])
})
