import { TooLarge, type Block, type Paragraph, type Run } from '../model'
import { spaceFinder } from '../safety-net'
import { gatherCode, lostPrompt, readCodeTable, readPre } from './code'
import * as elements from './elements'
import { nest, readCheckbox, readItem, readList } from './lists'
import { isBlock, lookIn } from './look'
import { readMath } from './math'
import { readAlert, readFootnote } from './notes'
import type { TextStyle, Page, Rule, Seen, Setting } from './page'
import { attribute, DEEPEST, parse, unmarked } from './parse'
import { points, stylesOf, type Styles } from './styles'
import { readTable } from './tables'
import { isCopyButton, isFurniture, isHidden, isNotText } from './unseen'
import { asTypedItem, BULLET, readWordItem } from './word-lists'

/** The first that takes an element reads it. Any other is a block or a span, by its `display`. */
const RULES: Rule[] = [
  readMath,
  elements.readWidget,
  readFootnote,
  elements.readTarget,
  readAlert,
  readWordItem,
  readPre,
  elements.readAligned,
  elements.readHeading,
  readList,
  readItem,
  readCheckbox,
  readCodeTable,
  readTable,
  elements.readQuote,
  elements.readDetails,
  elements.readRule,
  elements.readPicture,
  elements.readMedia,
  elements.readEnclosed,
]

/** Most elements are of these, and no rule takes one unless it has a class or comes from a program we know. */
const ORDINARY = new Set(['span', 'p', 'div', 'b', 'strong', 'i', 'em'])

const ROLES: Record<string, string> = {
  listitem: 'li',
  list: 'ul',
  table: 'table',
  grid: 'table',
  row: 'tr',
  cell: 'td',
  gridcell: 'td',
  rowheader: 'td',
  columnheader: 'th',
  button: 'button',
}

/** The tag that an element acts as, by its role. */
const tagOf = (element: Element): string => {
  const tag = element.localName
  const role = element.getAttribute('role')
  if (role === 'heading' && !/^h\d$/.test(tag))
    return `h${Math.min(6, Math.max(1, parseInt(attribute(element, 'aria-level')) || 2))}`
  return (role && /^(div|span)$/.test(tag) && Object.hasOwn(ROLES, role) && ROLES[role]) || tag
}

/** Google Docs may put the first at the start of a code block, and the second after its end. */
export const CODE_BLOCK_EDGES = /[\uec03\uec02]/g

/** For text that is left out, which the plain text may part anywhere. */
const spread = (text: string): string => ` ${[...text].join(' ')} `

/** As most cells and items are: there is nothing to gather or nest. */
const isLoneText = (blocks: Block[]): boolean => {
  const run = blocks.length === 1 && blocks[0]!.type === 'paragraph' && blocks[0]!.runs[0]
  return !!run && !run.kind && /^[^\s\u200b]/.test(run.text) && !BULLET.test(run.text)
}

/** Walks a page once, and gathers what the writer saw of it. */
class Reader implements Page {
  blocks: Block[] = []
  readonly counts = new Map<string, number>()
  readonly notes = new Map<string, string>()
  afterCopyButton = false
  checked?: boolean
  readonly #seen: string[] = []
  /** The hidden texts, by their places among those that were seen. */
  readonly #hidden = new Map<number, string>()
  /** Whether any of the text is set as prose. */
  hasProse = false
  /** Whether all of it is in blocks that do not wrap. */
  inEditor?: boolean
  #runs: Run[] = []
  #paragraph: Pick<Paragraph, 'real' | 'indent'> = {}
  /** Whether a space here would be collapsed. */
  #afterSpace = true

  constructor(
    readonly setting: Setting,
    readonly styles: Styles,
    readonly office: boolean,
    readonly preview: boolean,
    readonly isSpaced?: (run: string) => boolean,
  ) {}

  see(element: Element, around: TextStyle): Seen | undefined {
    const tag = tagOf(element)
    if (isNotText(tag)) return
    if (around.depth >= DEEPEST) throw new TooLarge()
    const style = this.styles.of(element)
    const classes = element.getAttribute('class') ?? ''
    const seen = { element, tag, style, classes, look: lookIn(element, tag, style, around, this) }
    if (isHidden(seen, this)) {
      this.#hide(element.textContent!)
      return
    }
    const copies = isCopyButton(seen)
    if (!copies && !isFurniture(seen)) return seen
    this.skip(element.textContent)
    this.afterCopyButton ||= copies
  }

  readOn(parent: Node, look: TextStyle, apart?: 'lines' | 'words'): void {
    for (let node = parent.firstChild; node; node = node.nextSibling) {
      if (node.nodeType === Node.TEXT_NODE) this.addText(node.nodeValue!, look)
      const seen = node.nodeType === Node.ELEMENT_NODE && this.see(node as Element, look)
      if (!seen) continue
      this.#part(apart, look)
      this.#read(seen)
      this.#part(apart, look)
    }
  }

  blocksIn(element: Node, look: TextStyle): Block[] {
    this.endParagraph()
    const outer = this.blocks
    const paragraph = this.#paragraph
    this.blocks = []
    this.#paragraph = {}
    this.readOn(element, look)
    this.endParagraph()
    const { blocks } = this
    this.blocks = outer
    this.#paragraph = paragraph
    if (look.verbatim || isLoneText(blocks)) return blocks
    return nest(gatherCode(this.preview ? blocks : blocks.map(asTypedItem)))
  }

  endParagraph(): void {
    if (this.#runs[0]) this.blocks.push({ type: 'paragraph', runs: this.#runs, ...this.#paragraph })
    if (this.#runs[0]) this.#runs = []
    this.#afterSpace = true
    this.#seen.push(' ')
  }

  add(block: Block): void {
    this.endParagraph()
    this.blocks.push(block)
  }

  addText(source: string, look: TextStyle): void {
    if (look.faded) return this.#hide(source)
    let text = unmarked(source).replace(/[\ufeff\u00ad\uec02\uec03]/g, '')
    if (look.keeps === 'lines') text = text.replace(/[ \t]+/g, ' ')
    if (!look.keeps) text = text.replace(/[ \t\n\r\f]{2,}|[\t\n\r\f]/g, ' ')
    if (look.keeps !== 'all' && this.#afterSpace && text[0] === ' ') text = text.slice(1)
    if (!text) return
    if (this.isSpaced?.(text) && !this.#afterSpace && !look.keeps && /^\S/.test(text)) {
      const { spans, text: before } = this.#runs.at(-1)!
      const shared = spans.filter((span) => look.spans.includes(span))
      if (/\S/.test(before.slice(-1))) this.#runs.push({ text: ' ', spans: shared })
      this.#seen.push(' ')
    }
    this.#afterSpace = text.endsWith('\n') || (!look.keeps && text.endsWith(' '))
    this.#runs.push({ text, spans: look.spans, kind: look.kind })
    this.#seen.push(text)
    if (!text.trim()) return
    this.afterCopyButton = false
    this.inEditor = (this.inEditor ?? true) && !!look.editor
    this.hasProse ||= !look.verbatim && look.kind !== 'font'
  }

  addMarkup(text: string, { spans }: TextStyle): void {
    this.#runs.push({ text, spans, kind: 'markup' })
    this.#afterSpace = this.inEditor = false
    this.hasProse = true
    this.#seen.push(' ')
  }

  skip(text: string | null): void {
    this.#seen.push(spread(text ?? ''))
  }

  /** The text that was read, in its order, with a space wherever two words were kept apart. */
  texts(): Pick<Reading, 'seen' | 'all' | 'hidden'> {
    const seen = this.#seen.join('')
    const hidden = [...this.#hidden.values()]
    const all =
      hidden[0] && this.#seen.map((text, at) => text || spread(this.#hidden.get(at) ?? '')).join('')
    return { seen, hidden, all: all ?? seen }
  }

  #hide(text: string): void {
    if (text.trim()) this.#hidden.set(this.#seen.push('') - 1, unmarked(text))
  }

  #part(apart: 'lines' | 'words' | undefined, look: TextStyle): void {
    if (apart === 'lines') this.endParagraph()
    else if (apart && !this.#afterSpace) this.addText(' ', { ...look, keeps: undefined })
  }

  #read(seen: Seen): void {
    const { element, tag, style, classes, look } = seen
    if (tag === 'br') return this.addText('\n', { ...look, keeps: 'all', faded: false })
    const ordinary =
      !classes &&
      !this.office &&
      !this.preview &&
      (ORDINARY.has(tag) || (tag === 'a' && !element.hasAttribute('data-footnote-ref')))
    if (!look.verbatim && !ordinary && RULES.some((rule) => rule(seen, this))) return
    const { display = '' } = style
    const block = isBlock(tag, style)
    // The children of a flex or grid box are blocks, whatever they say themselves.
    const apart =
      /flex|grid/.test(display) && !look.verbatim ? (block ? 'lines' : 'words') : undefined
    const prompt = look.verbatim ? lostPrompt(element) : ''
    if (!block && !prompt) return this.readOn(element, look, apart)
    const outer = this.#paragraph
    this.endParagraph()
    const goesOn = /^MsoList(Paragraph|Continue)/.test(classes)
    this.#paragraph = {
      real: tag === 'p',
      indent: goesOn ? (points(style['margin-left']) ?? 36) : undefined,
    }
    if (prompt) this.addText(prompt, look)
    this.readOn(element, look, apart)
    this.endParagraph()
    this.#paragraph = outer
  }
}

export type Reading = {
  blocks: Block[]
  seen: string
  hidden: string[]
  /** The two together. */
  all: string
  /** All of it is code with nothing around it, as from an editor or from within a code block. */
  bareCode: boolean
}

export const read = (html: string, plain: string, setting: Setting): Reading => {
  const preview =
    /class="[^"]{0,200}\bmd-(preview|block|anchor|code|alert|footnotes|math|diagram|embed)\b/.test(
      html,
    )
  const office = /schemas-microsoft-com|\bmso-|class="?Mso/.test(html)
  const isSpaced = /Apple-converted-space|caret-color/.test(html) ? spaceFinder(plain) : undefined
  const root = parse(html, preview)
  const reader = new Reader(setting, stylesOf(root), office, preview, isSpaced)
  const blocks = reader.blocksIn(root, { spans: [], depth: 0 })
  const [only, other] = blocks
  const isBare = (block: Block): boolean =>
    block.type === 'code'
      ? block.byFont
        ? !root.querySelector('p')
        : !block.info && !root.querySelector('.md-code, button, table')
      : block.type === 'paragraph' &&
        !reader.hasProse &&
        !block.runs.some(({ spans }) => spans.some((span) => span[0] === ']'))
  const allLines = blocks.every(({ type }) => type === 'paragraph' || type === 'code')
  return {
    blocks,
    ...reader.texts(),
    bareCode: (reader.inEditor && allLines) || (!!only && !other && isBare(only)),
  }
}
