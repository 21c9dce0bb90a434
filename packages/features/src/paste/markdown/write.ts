import { backticksFor, tableMarkup } from '@mdinput/core'
import { isBlank, TooLarge, type Block, type Item, type Run } from '../model'
import { writeInline, type Writing } from './inline'

/** Of lists and quotes. The field reads no structure much deeper. */
const DEEPEST = 30

const indented = (text: string, first: string, rest: string): string =>
  (
    first +
    text.replace(
      /\n(?=(\n|$)?)/g,
      (_, blank?: string) => `\n${blank === undefined ? rest : rest.trimEnd()}`,
    )
  ).trimEnd()

/** An empty line within a paragraph begins another. */
const paragraphsOf = (runs: Run[]): Run[][] => {
  const all: Run[][] = [[]]
  let breaks = 0
  for (const run of runs)
    for (const text of run.text.includes('\n') ? run.text.split(/(\n)/) : [run.text]) {
      if (text === '\n') breaks++
      else if (text.trim()) {
        if (breaks > 1) all.push([])
        breaks = 0
      }
      all.at(-1)!.push(text === run.text ? run : { ...run, text })
    }
  return all
}

const taskOf = ({ done }: Item): string => (done === undefined ? '' : done ? '[x] ' : '[ ] ')

/** A cell is one line, so its blocks become lines with `<br>` between them. */
const cellRuns = (blocks: Block[], bullet: string): Run[] =>
  blocks.flatMap((block): Run[] => {
    const end: Run = { text: '\n', spans: [] }
    if ('runs' in block) return [...block.runs, end]
    if (block.type === 'code') return [{ text: block.text, spans: [], kind: 'code' }, end]
    if (block.type === 'markup')
      return [{ text: block.text.replaceAll('\n', ' '), spans: [], kind: 'markup' }, end]
    if (block.type === 'table') return cellRuns(block.rows.flat(2), bullet)
    const marker =
      block.type === 'item'
        ? `${block.number === undefined ? bullet : `${block.number}.`} ${taskOf(block)}`
        : block.type === 'box'
          ? block.open.replace(/<.*?>|^:+/g, '') + '\n'
          : ''
    return [{ text: marker, spans: [] }, ...cellRuns(block.blocks, bullet), end]
  })

const writeBlock = (block: Exclude<Block, Item>, writing: Writing, depth: number): string => {
  const inner = 'blocks' in block ? write(block.blocks, writing, depth + 1) : ''
  switch (block.type) {
    case 'paragraph':
      return paragraphsOf(block.runs)
        .map((runs) => writeInline(runs, 'paragraph', writing))
        .filter(Boolean)
        .join('\n\n')
    case 'heading':
      return `${'#'.repeat(block.level)} ${writeInline(block.runs, 'heading', writing)}`
    case 'code': {
      const ticks = backticksFor(block.text, 3)
      return block.text.trim() && `${ticks}${block.info}\n${block.text}\n${ticks}`
    }
    case 'table': {
      const cell = (blocks: Block[]): string =>
        writeInline(
          blocks[0]?.type === 'paragraph' && !blocks[1]
            ? blocks[0].runs
            : cellRuns(blocks, writing.markers.bullet ?? '-'),
          'cell',
          writing,
        )
      return tableMarkup(
        block.rows.map((row) => block.rules.map((_, column) => cell(row[column] ?? []))),
        block.rules,
      )
    }
    case 'quote': {
      const text = block.alert ? `[!${block.alert}]\n${inner}` : inner
      return text && indented(text, '> ', '> ')
    }
    case 'note':
      return indented(inner, `[^${block.label}]: `, '    ')
    case 'box':
      return [block.open, inner, block.close]
        .filter(Boolean)
        .join(block.close === ':::' ? '\n' : '\n\n')
    case 'markup':
      // After a bullet, dashes would take it in.
      return block.text === '---' && depth ? '___' : block.text
  }
}

/** Items that count on, or all have bullets, are one list. */
const goesOn = (block: Block | undefined, { number }: Item): boolean =>
  block?.type === 'item' && block.number === (number === undefined ? undefined : number + 1)

const writeList = (items: Item[], sign: string, writing: Writing, depth: number): string => {
  const loose = items.every((item) => item.loose || !item.blocks[0])
  return items
    .map((item) => {
      const marker = `${item.number ?? ''}${sign} `
      const content = write(item.blocks, writing, depth + 1, !loose)
      const task = item.blocks[0]?.type === 'paragraph' ? taskOf(item) : ''
      return indented(content, marker + task, ' '.repeat(marker.length))
    })
    .join(loose ? '\n\n' : '\n')
}

/** Whether a block can follow another in an item without the blank line that would make the list loose. */
const sitsClose = (above: Block, block: Block): boolean =>
  above.type === 'code' ||
  above.type === 'heading' ||
  (above.type === 'item' && block.type === 'item') ||
  (above.type === 'paragraph' &&
    (block.type === 'code' ||
      block.type === 'quote' ||
      (block.type === 'item' && (block.number ?? 1) === 1)))

export const write = (given: Block[], writing: Writing, depth = 0, tight = false): string => {
  if (depth > DEEPEST) throw new TooLarge()
  const blocks = given.filter((block) => !isBlank(block))
  const parts: string[] = []
  let above: Block | undefined
  let sign = ''
  for (let index = 0; index < blocks.length; index++) {
    let block = blocks[index]!
    let text: string
    if (block.type !== 'item') text = writeBlock(block, writing, depth)
    else {
      const items = [block]
      while (goesOn(blocks[index + 1], items.at(-1)!)) items.push(blocks[++index] as Item)
      const filled = items.slice(
        items.findIndex(({ blocks }) => blocks[0]),
        items.findLastIndex(({ blocks }) => blocks[0]) + 1,
      )
      if (!filled[0]) continue
      block = filled[0]
      // A list that begins anew after another stays apart only with another sign.
      sign =
        block.number === undefined
          ? (writing.markers.bullet ?? '-')
          : above?.type === 'item' && sign === '.'
            ? ')'
            : '.'
      text = writeList(filled, sign, writing, depth)
    }
    if (!text) continue
    const close =
      above &&
      ((tight && sitsClose(above, block)) || (above.type === 'note' && block.type === 'note'))
    // At the very top, dashes would open front matter.
    parts.push(
      above ? (close ? '\n' : '\n\n') : '',
      !above && text === '---' && blocks[1] ? '___' : text,
    )
    above = block
  }
  return parts.join('')
}
