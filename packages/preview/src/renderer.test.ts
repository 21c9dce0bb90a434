import fc from 'fast-check'
import { toHtml } from 'hast-util-to-html'
import type { Root } from 'mdast'
import { beforeAll, describe, expect, test } from 'vitest'
import type { PreviewOptions, PreviewPlugin } from './options'
import { renderToHtml } from './public'
import { finish, type Rendered, Renderer } from './renderer'
import { documents, histories, typings } from './testing/documents'
import { everyPlugin } from './testing/every-plugin'

const options: PreviewOptions = { highlight: false, plugins: everyPlugin() }
/** A step that may look at the whole document makes it one piece: an ordinary unified run. */
const inOnePiece: PreviewOptions = { ...options, remarkPlugins: [() => undefined] }

/** An app's own step gets the text block by block, where ours get it in batches. */
const idle: PreviewPlugin = { name: 'idle', scope: 'block', remarkPlugins: [() => undefined] }
const byBlock: PreviewOptions = { ...options, plugins: [...options.plugins!, idle] }

const render = (source: string, given = options) => finish(new Renderer(given, 's').render(source))

const summary = ({ blocks, headings, errors }: Rendered) => ({
  html: blocks.map(({ node, spaced }) => (spaced ? '\n' : '') + toHtml(node)).join(''),
  // Nothing scrolls to bare text.
  offsets: blocks.map(({ node, offset }) => node.type === 'element' && offset),
  tasks: blocks.flatMap(({ tasks }) => tasks),
  headings,
  errors,
})

const RUNS = Number(process.env.RUNS ?? 120)

describe('rendering piece by piece', () => {
  // With KaTeX loaded, every render below is complete at once.
  beforeAll(() => renderToHtml('$x$', options))

  test('gives what one run over the whole document gives', () => {
    const comparable = (rendered: Rendered) => {
      const { html, offsets: _, ...rest } = summary(rendered)
      return {
        ...rest,
        html: html
          .replace(/\n+/g, '\n')
          .replace(/\n?(<[^>]+>)\n?/g, '$1')
          .trim(),
      }
    }
    fc.assert(
      fc.property(documents, (source) => {
        const whole = comparable(render(source, inOnePiece))
        expect(comparable(render(source))).toEqual(whole)
        expect(comparable(render(source, byBlock))).toEqual(whole)
      }),
      { seed: 6, numRuns: RUNS },
    )
  })

  test.each([
    ['edits', histories],
    ['typing', typings],
  ])('after %s, gives what a fresh render gives', (_, versions) => {
    fc.assert(
      fc.property(versions, (states) => {
        const renderer = new Renderer(options, 's')
        for (const source of states)
          expect(summary(finish(renderer.render(source)))).toEqual(summary(render(source)))
      }),
      { seed: 6, numRuns: RUNS / 3 },
    )
  })
})

describe('a key within a line', () => {
  function typed(marked: string, key: string) {
    const renderer = new Renderer(options, 's')
    const before = finish(renderer.render(marked.replace('‸', '')))
    const source = marked.replace('‸', key)
    return { before, after: finish(renderer.render(source)), fresh: render(source) }
  }

  test.each([
    ['opens HTML', 'a <b‸\n\nnext\n', '>'],
    ['opens a block with a far end', 'a\n\n<scrip‸\n\nb\n\n</script>\n\nend', 't'],
    ['ends a block that began far above', '<!-- a\n\nb\n\nc --‸\n\nend', '>'],
    ['makes a definition', '[ref]\n\n[ref‸: /u\n\nend', ']'],
    ['takes the id of a later heading', '# a‸\n\n[to](#ab)\n\n# ab\n', 'b'],
    ['refers to a footnote first', 'a[^m‸\n\nb[^n]\n\n[^n]: one\n\n[^m]: two', ']'],
    ['spoils a fence', '~~~\nx\n~~~\n\n```js‸\na\n```\n\ntext\n\nend', '`'],
  ])('that %s reaches the other blocks', (_, marked, key) => {
    const { after, fresh } = typed(marked, key)
    expect(summary(after)).toEqual(summary(fresh))
  })

  test('that changes only its block makes no pass over those before it', () => {
    const { before, after } = typed('# Head\n\nword‸\n\n- [ ] task\n', 's')
    expect(after.blocks[0]).toBe(before.blocks[0])
    expect(after.blocks[2]!.tasks).toEqual([18])
  })
})

describe('the work of an edit', () => {
  /** How many characters reach the plugins when `before` is changed into `after`. */
  function work(before: string, after: string): number {
    let seen = 0
    const count =
      () =>
      ({ position }: Root) =>
        void (seen += position!.end.offset! - position!.start.offset!)
    const counter: PreviewPlugin = { name: 'count', scope: 'block', remarkPlugins: [count] }
    const renderer = new Renderer({ plugins: [counter] }, 's')
    finish(renderer.render(before))
    seen = 0
    finish(renderer.render(after))
    return seen
  }
  const lines = (line: (i: number) => string) =>
    Array.from({ length: 500 }, (_, i) => line(i)).join('')

  test.each([
    ['paragraphs', lines((i) => `Paragraph ${i}.\n\n`), 40],
    ['headings with no blank lines', lines((i) => `# Part ${i}.\ntext\n`), 40],
    ['one list', lines((i) => `- item ${i}.\n`), 1700],
    ['one table', `a|b\n-|-\n${lines((i) => `row|is ${i}.\n`)}`, 1700],
    ['closed HTML', lines((i) => `<div>\n\nBox ${i}.\n\n</div>\n\n`), 40],
  ])('is small among %s', (_, source, most) => {
    const seen = work(source, source.replace(' 250.', ' 250, edited.'))
    expect(seen).toBeGreaterThan(0)
    expect(seen).toBeLessThan(most)
  })

  test('to a definition covers it and its users', () => {
    const source = `${lines((i) => `See [r${i}].\n\n`)}[r7]: /old\n`
    expect(work(source, source.replace('/old', '/new'))).toBe('See [r7].[r7]: /new'.length)
  })
})

test('a long document offers its beginning early, and pauses often', () => {
  const source = Array.from({ length: 1500 }, (_, i) => `Paragraph number ${i}.\n\n`).join('')
  const steps = [...new Renderer(options, 's').render(source, 0)]
  const early = steps.filter((step) => typeof step !== 'number')
  expect(early[0]!.covered).toBeLessThan(10_000)
  expect(toHtml(early[0]!.blocks[0]!.node)).toBe('<p>Paragraph number 0.</p>')
  expect(Math.max(...steps.filter((step) => typeof step === 'number'))).toBeLessThan(5100)
})
