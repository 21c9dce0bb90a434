import { expect, test } from 'vitest'
import { asides } from '../plugins/asides'
import { embeds } from '../plugins/embeds'
import { math } from '../plugins/math'
import { mermaid } from '../plugins/mermaid'

test.each([
  [math, '«»', '$$\n«E = mc^2»\n$$'],
  [math, 'a\n\n«x + y»\n\nb', 'a\n\n$$\n«x + y»\n$$\n\nb'],
  [mermaid, '«»', '```mermaid\n«flowchart LR\n  A --> B»\n```'],
  [asides, 'a«»', 'a\n\n:::note\n«»\n:::'],
  [asides, '> «a»', '> :::note\n> «a»\n> :::'],
  [embeds, '«»', '{% embed «https://» %}'],
  [embeds, '«https://a.example»', '{% embed «https://a.example» %}'],
])('%o turns %j into %j', (plugin, before, after) => {
  const [left = '', selection = '', right = ''] = before.split(/[«»]/)
  const result = plugin().commands![0]!.style({ left, selection, right })
  expect(`${result.left}«${result.selection}»${result.right}`.trimEnd()).toBe(after)
})
