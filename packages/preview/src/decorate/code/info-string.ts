import type { Element } from 'hast'
import type { Code, Paragraph, Parent, Root } from 'mdast'
import remarkCodeTitles, { type CodeTitleOptions } from 'remark-flexible-code-titles'
import { element } from '../../shared/tree'

/** What follows a fence's backticks, understood. */
export type CodeInfo = {
  language: string
  /** Inclusive ranges. They are never spelled out, as `{1-999999999}` would fill the memory. */
  marked: [number, number][]
  /** The first line's number; `false` for `noLineNumbers`, and undefined if the fence is silent. */
  firstNumber: number | false | undefined
  keepOuterBlankLine: boolean
  /** Never coloured, whatever its language. */
  plain?: boolean
  title?: Element
  container?: Element
}

/** Some of the patterns that read an info string are quadratic, and no real one is this long. */
const LONGEST = 1000

const QUOTED = /([\w-]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g
const BARE_TITLE = /(?<=^|[\s}])title=([^\s{"']+)/i
const RANGES = /\{([\d\s,-]*)\}/g
const FLAGS = /showLineNumbers(?:\s*=\s*(\d{1,9}))?|noLineNumbers|keepOuterBlankLine/gi

export function toRanges(list: string): [number, number][] {
  return list.split(',').flatMap((part) => {
    const [, from, to = from] = /^(\d+)(?:-(\d+))?$/.exec(part.replace(/\s/g, '')) ?? []
    return from ? [[Math.min(+from, +to!), Math.max(+from, +to!)]] : []
  })
}

/** Takes out what remark-flexible-code-titles does not know, or would take for a title. */
function takeSettings(info: string) {
  const settings: Omit<CodeInfo, 'language'> = {
    marked: [],
    firstNumber: undefined,
    keepOuterBlankLine: false,
  }
  let title: string | undefined
  const rest = info
    .slice(0, LONGEST)
    .replace(QUOTED, (_, name: string, double?: string, single?: string) => {
      if (/^(?:title|filename)$/i.test(name)) title = double ?? single
      return ' '
    })
    .replace(BARE_TITLE, (_, value: string) => ((title = value), ' '))
    .replace(RANGES, (_, list: string) => (settings.marked.push(...toRanges(list)), ' '))
    .replace(FLAGS, (flag, start?: string) => {
      if (/^keep/i.test(flag)) settings.keepOuterBlankLine = true
      else if (/^no/i.test(flag)) settings.firstNumber = false
      else if (settings.firstNumber !== false) settings.firstNumber = Number(start ?? 1)
      return ' '
    })
    .trim()
  return { settings, title, rest }
}

export const languageIn = (info: string): string => /^[^\s:{]*/.exec(takeSettings(info).rest)![0]

const toElement = ({ data }: Parent, children: string[] = []): Element => {
  const { hName, hProperties } = data as NonNullable<Paragraph['data']>
  return element(hName!, hProperties, children)
}

export function readInfo(info: string, options: CodeTitleOptions = {}): CodeInfo {
  const { settings, title: quoted, rest } = takeSettings(info)
  const language = /^[^\s:{]*/.exec(rest)![0]
  // A colon further on, as in `key=a:b`, is no title.
  const afterLanguage = /^\s*(:.*)/.exec(rest.slice(language.length))?.[1] ?? ''
  const code: Code = {
    type: 'code',
    value: '',
    lang: language + (quoted ? ':title' : afterLanguage),
  }
  const tree: Root = { type: 'root', children: [code] }
  const addTitle = (remarkCodeTitles as (options: CodeTitleOptions) => (tree: Root) => void)({
    ...options,
    titleProperties: (name, title) => options.titleProperties?.(name, quoted ?? title) ?? {},
    containerProperties: (name, title) =>
      options.containerProperties?.(name, quoted ?? title) ?? {},
  })
  addTitle(tree)

  const outer = tree.children[0] as Parent
  const container = outer.type === 'container' ? outer : undefined
  const heading = (container ?? tree).children.find((node) => node.type === 'paragraph')
  const written = heading?.children[0]
  return {
    ...settings,
    language: code.lang ?? (language || (options.handleMissingLanguageAs ?? '')),
    container: container && toElement(container),
    title: written?.type === 'text' ? toElement(heading!, [quoted || written.value]) : undefined,
  }
}
