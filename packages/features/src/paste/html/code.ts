import { isBlank, textOf, type Block, type Paragraph } from '../model'
import { isMonospace } from './look'
import type { TextStyle, Page, Rule } from './page'
import { attribute } from './parse'

const lineOf = (block: Block): string =>
  'runs' in block ? textOf(block.runs).replace(/\n$/, '') : ''

/** Programs indent code with no-break spaces, which a compiler would refuse. */
const spaced = (code: string): string => code.replaceAll('\u00a0', ' ')

const codeIn = (element: Element, look: TextStyle, page: Page): string => {
  const lines = page.blocksIn(element, { ...look, verbatim: true, keeps: 'all' }).map(lineOf)
  return page.preview ? lines.join('\n') : spaced(lines.join('\n'))
}

const NAMED =
  /(?:^|\s)(?:language-|lang-|highlight-source-|highlight-(?!text|source)|brush: ?)([\w+#-]+)/

/** Sites name the language on the `<pre>`, inside it or around it. */
const languageOf = (...elements: (Element | null | undefined)[]): string => {
  for (const element of elements) {
    if (!element) continue
    const name =
      NAMED.exec(attribute(element, 'class'))?.[1] ??
      (attribute(element, 'data-language') || attribute(element, 'data-lang'))
    if (/^[\w+#-]+$/.test(name) && !/^(none|default|rouge|plaintext)$/.test(name)) return name
  }
  return ''
}

/** What our preview has read from the fence, other than the language. */
const previewOptions = (pre: Element): string => {
  const title = pre.parentElement?.querySelector(':scope > .md-code-title')?.textContent
  const lines = Array.from(pre.querySelectorAll('.md-line'))
  const first = lines[0]?.getAttribute('data-line-number')
  const marked = lines.flatMap((line, index) =>
    line.matches('.highlighted-code-line') ? index + 1 : [],
  )
  return (
    (title ? ` title="${title.replace(/["`\n]/g, ' ')}"` : '') +
    (marked[0] ? ` {${marked.join()}}` : '') +
    (first ? ` showLineNumbers${first === '1' ? '' : `=${Number(first)}`}` : '')
  )
}

/** A prompt in our preview cannot be selected, so a browser may leave it out of the copy. */
export const lostPrompt = (line: Element): string => {
  const prompt = attribute(line, 'data-prompt')
  return prompt && !line.querySelector('.md-prompt:not(:empty)') ? prompt : ''
}

const LANGUAGE = /^[a-z][\w+#-]{0,19}$/i

/** The label above a code block: the language again, or else a word beside the Copy button. */
const takeLabel = (page: Page, language: string): string => {
  page.endParagraph()
  const last = page.blocks.at(-1)
  const label = last?.type === 'paragraph' && !last.real ? lineOf(last).trim().toLowerCase() : ''
  if (!LANGUAGE.test(label) || !(label === language.toLowerCase() || page.afterCopyButton))
    return language
  page.blocks.pop()
  return language || label
}

export const readPre: Rule = ({ element, tag, classes, look, style }, page) => {
  if (/\bmd-code-title\b/.test(classes)) return (page.skip(element.textContent), true)
  const isCodeBlock =
    tag === 'code' &&
    !element.closest('p, td, th') &&
    (style.display === 'block' || (look.keeps && element.textContent!.trim().includes('\n')))
  if (tag !== 'pre' && !isCodeBlock) return
  const [code, other] = element.querySelectorAll('code')
  const parent = element.parentElement
  let language = takeLabel(page, languageOf(code, element, parent, parent?.parentElement))
  // Chat programs put a header and its buttons into the `<pre>`, around the code.
  const framed =
    code &&
    !other &&
    Array.from(element.querySelectorAll('div, header')).some(
      (part) => !part.contains(code) && !code.contains(part),
    )
  if (framed) {
    const label = element.ownerDocument.createTreeWalker(element, NodeFilter.SHOW_TEXT)
    while (label.nextNode() && !label.currentNode.nodeValue!.trim());
    const { nodeValue, parentElement } = label.currentNode
    const word =
      code.contains(parentElement) || parentElement?.closest('button')
        ? ''
        : (nodeValue ?? '').trim()
    language ||= LANGUAGE.test(word) ? word.toLowerCase() : ''
    page.skip(element.textContent)
  }
  const text = codeIn(framed ? code : element, look, page)
  const last = page.blocks.at(-1)
  // Word has one `<pre>` for each line.
  if (page.office && last?.type === 'code') last.text += `\n${text}`
  else
    page.add({ type: 'code', text, info: language + (page.preview ? previewOptions(element) : '') })
  return true
}

/** Code that is laid out as a table: its lines in the last column, and their numbers before them. */
export const readCodeTable: Rule = ({ element, tag, classes, look }, page) => {
  if (tag !== 'table') return
  const { rows } = element as HTMLTableElement
  const cellsOf = (row: Element): Element[] => Array.from(row.children)
  const isNumber = (cell: Element): boolean =>
    cell.localName === 'td' && /^[\d\s]*$/.test(cell.textContent!)
  const [gutter, ...others] = rows?.[0] ? cellsOf(rows[0]) : []
  const first = others.at(-1)
  if (!first || !isNumber(gutter!) || page.office) return
  const looksLikeCode =
    /code|highlight|hljs|\bline/.test(`${classes} ${attribute(first, 'class')}`) ||
    first.querySelector('pre, code') ||
    [element, first, first.firstElementChild ?? first].some((each) =>
      isMonospace(page.styles.of(each)),
    )
  const lines = looksLikeCode ? Array.from(rows, cellsOf) : []
  if (!lines[0] || !lines.every((cells) => cells.slice(0, -1).every(isNumber))) return
  const language = takeLabel(
    page,
    languageOf(first.querySelector('code'), first, element, element.parentElement),
  )
  const text = lines.map((cells) => {
    for (const cell of cells.slice(0, -1)) page.skip(cell.textContent)
    return cells[0] ? codeIn(cells.at(-1)!.querySelector('pre') ?? cells.at(-1)!, look, page) : ''
  })
  page.add({ type: 'code', text: text.join('\n'), info: language })
  return true
}

const isTyped = (block: Block): block is Paragraph =>
  block.type === 'paragraph' &&
  !isBlank(block) &&
  block.runs.every(
    ({ kind, text, spans }) =>
      (kind === 'font' || !text.trim()) && !spans.some((span) => span[0] === ']'),
  )

/** A word processor has no code block, so its users set several lines in a monospace font. */
export const gatherCode = (blocks: Block[]): Block[] => {
  const gathered: Block[] = []
  for (let index = 0; index < blocks.length; index++) {
    let end = index
    if (isTyped(blocks[index]!))
      for (
        let next = index;
        blocks[next] && (isTyped(blocks[next]!) || isBlank(blocks[next]!));
        next++
      )
        if (!isBlank(blocks[next]!)) end = next + 1
    const text = end > index ? spaced(blocks.slice(index, end).map(lineOf).join('\n')) : ''
    if (!text.trim().includes('\n')) gathered.push(blocks[index]!)
    else {
      gathered.push({ type: 'code', text: text.replace(/^ +$/gm, ''), info: '', byFont: true })
      index = end - 1
    }
  }
  return gathered
}
