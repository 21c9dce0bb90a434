import type { ColouredText } from '@mdinput/highlight'
import type { Element, ElementContent, Properties, Root } from 'hast'
import { toString } from 'hast-util-to-string'
import { componentsOf, type DecorateTools } from '../../options'
import { classesOf, element, isBlank, isElement, replaceElements, text } from '../../shared/tree'
import { canColour, chooseLanguage, colourLines, guessLanguage } from './colour'
import { type CodeInfo, readInfo } from './info-string'
import { languageOf, withTagSettings } from './raw-block'
import { readSession, type ShellLine } from './shell'

/** The `<code>` of a `<pre>` that holds nothing else. */
export function codeIn(pre: Element): Element | undefined {
  const [only, other] = pre.tagName === 'pre' ? pre.children.filter((node) => !isBlank(node)) : []
  return !other && isElement(only, 'code') ? only : undefined
}

function toToken({ text: value, className, color }: ColouredText): ElementContent {
  if (!className && !color) return text(value)
  const properties: Properties = { className: className ? className.split(' ') : undefined }
  if (color) properties.style = `color:${color}`
  return { type: 'element', tagName: 'span', properties, children: [text(value)] }
}

function sessionLines(session: ShellLine[], tools: DecorateTools): ElementContent[][] {
  const commands = session.map((line) => (line.prompt === undefined ? '' : line.text))
  const coloured = colourLines(commands.join('\n'), 'bash', tools)
  return session.map(({ prompt, text }, index) =>
    prompt === undefined
      ? [element('span', { className: ['md-output'] }, [text])]
      : [element('span', { className: ['md-prompt'] }, [prompt]), ...coloured[index]!.map(toToken)],
  )
}

const CHANGES: Record<string, { dataChange: string; className: string }> = {
  '+': { dataChange: 'added', className: 'inserted' },
  '-': { dataChange: 'removed', className: 'deleted' },
}

const changeIn = (line: string) =>
  /^(?:\+\+\+|---)(?: |$)/.test(line) ? undefined : CHANGES[line.charAt(0)]

type Lines = {
  lines: Element[]
  digits?: number
  hasMarks: boolean
  toCopy: string
  /** Set if the lines are plain for now. */
  coloured?: false | (() => Element[])
}

/** Lines carry rehype-highlight-code-lines' class names too, so that styles written for it work. */
function toLines(written: string, info: CodeInfo, tools: DecorateTools): Lines {
  const { code: options = {} } = tools.options
  const first = info.firstNumber ?? (options.showLineNumbers ? 1 : false)
  const keepsBlanks = info.keepOuterBlankLine || options.keepOuterBlankLine
  const hasGutter = first !== false || info.marked.length > 0
  const code = hasGutter && !keepsBlanks ? written.replace(/^\n|\n$/g, '') : written

  const language = info.plain ? undefined : chooseLanguage(info.language, tools)
  const texts = code.split('\n')
  const session = readSession(texts, language ?? '')
  const isDiff = /^diff(?:-|$)/.test(language ?? '')
  const waits = !session && tools.isFar && canColour(language, tools)
  const contents = session
    ? sessionLines(session, tools)
    : waits
      ? // Lines that all look alike need only one element until then.
        (hasGutter || isDiff ? texts : [code]).map((line): ElementContent[] => [text(line)])
      : colourLines(code, language, tools).map((pieces) => pieces.map(toToken))

  let hasMarks = false
  const lines = contents.map((content, index) => {
    const isMarked = info.marked.some(([from, to]) => from <= index + 1 && index + 1 <= to)
    const className = ['md-line', 'code-line']
    if (first !== false) className.push('numbered-code-line')
    if (isMarked) className.push('highlighted-code-line')
    hasMarks ||= isMarked
    const properties: Properties = { className }
    if (first !== false) properties.dataLineNumber = first + index
    // A prompt cannot be selected, and a paste into the field needs it.
    if (session?.[index]!.prompt) properties.dataPrompt = session[index].prompt
    const change = isDiff && changeIn(texts[index]!)
    if (change) {
      properties.dataChange = change.dataChange
      className.push(change.className)
    }
    const last = content.at(-1)
    if (last?.type === 'text') last.value += '\n'
    else content.push(text('\n'))
    return { type: 'element', tagName: 'span', properties, children: content } as const
  })

  const commands = session?.filter((line) => line.prompt !== undefined).map((line) => line.text)
  const digits = first === false ? undefined : String(first + lines.length - 1).length
  const coloured = waits && (() => toLines(written, info, { ...tools, isFar: false }).lines)
  return { lines, digits, hasMarks, coloured, toCopy: commands?.join('\n') ?? code }
}

function toCodeBlock(pre: Element, code: Element, tools: DecorateTools): Element {
  const options = tools.options.code ?? {}
  const written = code.data?.attachments?.codeInfo ?? languageOf(code, pre)
  const info = withTagSettings(readInfo(written, options.titles), pre, code)
  let toCopy = toString(code).replace(/\n$/, '')
  if (!info.plain) info.language ||= guessLanguage(toCopy, tools)
  pre.children = [code]
  const addClass = (name: string) => (code.properties.className = [...classesOf(code), name])
  if (info.language && !classesOf(code).some((name) => name.startsWith('language-')))
    addClass(`language-${info.language}`)

  // Markup inside is the writer's or a rehype highlighter's, and stays as it is.
  const isText = toString(code) !== '' && code.children.every((child) => child.type === 'text')
  // An app that draws code itself reads it from `children`.
  const own = tools.options.highlight === false ? componentsOf(tools.options) : {}
  if (isText && !own.code && !own.pre) {
    const result = toLines(toCopy, info, tools)
    const properties = { className: ['md-lines'], dataDigits: result.digits }
    const { lines, coloured } = result
    const data = coloured
      ? { widget: 'farCode', state: info.language, coloured }
      : { widget: 'serverMarkup' }
    code.children = [element('span', properties, lines, data)]
    toCopy = result.toCopy
    if (result.hasMarks) addClass('has-highlighted-lines')
  }

  const { title, container } = info
  if (title) title.properties.className = ['md-code-title', ...classesOf(title)]
  return element(
    container?.tagName ?? 'div',
    {
      dataLanguage: info.language || undefined,
      dir: tools.options.dir === 'auto' ? 'ltr' : undefined,
      ...container?.properties,
      className: ['md-code', ...(container ? classesOf(container) : [])],
    },
    title ? [title, pre] : [pre],
    options.copy === false
      ? undefined
      : { widget: 'copy', state: { text: toCopy, language: info.language } },
  )
}

export function decorateCode(tree: Root, tools: DecorateTools): void {
  replaceElements(tree, (node) => {
    const code = codeIn(node)
    return code && toCodeBlock(node, code, tools)
  })
}
