import type { Highlighter } from '@mdinput/highlight'
import type { Styler, StyleState } from '@mdinput/text'
import type { Element, Root } from 'hast'
import type { ComponentType, ElementType, JSX, ReactNode } from 'react'
import type { Options as Schema } from 'rehype-sanitize'
import type { CodeTitleOptions } from 'remark-flexible-code-titles'
import type { PluggableList } from 'unified'
import type { PreviewLabels } from './labels'
import type { layoutLabels } from './plugins/layout/labels'
import { withoutForeign } from './shared/foreign-options'
import type { DrawnSyntax } from './syntax/drawn'
import { warn } from './shared/warn'

/** Replacements for elements, by tag name. Each gets the element's props and its hast `node`. */
export type Components = {
  [Tag in keyof JSX.IntrinsicElements]?:
    ComponentType<JSX.IntrinsicElements[Tag] & { node?: Element }> | keyof JSX.IntrinsicElements
} & { [customTag: `${string}-${string}`]: ElementType | undefined }

/** What to allow on top of the default schema, in rehype-sanitize's terms. */
export type SchemaAdditions = Pick<
  Schema,
  'tagNames' | 'attributes' | 'protocols' | 'ancestors' | 'required' | 'strip'
> & {
  /** What becomes of a tag that is not allowed. The default shows it as `text`. */
  otherTags?: 'text' | 'drop'
}

/** Settings for all code blocks. */
export type CodeOptions = {
  /** Your own names for languages, such as `{ vue: 'html' }`. */
  aliases?: Record<string, string>
  /**
   * Languages that are never coloured, beside `text`, `txt` and `plain`. `''` keeps blocks with no language
   * from `highlight`.
   */
  plainText?: string[]
  /** Colours a block whose language is missing or unknown. */
  fallbackLanguage?: string
  /**
   * Guesses the language of a block that names none, from its first 60 lines. It fetches flourite, which
   * knows some twenty languages, and leaves prose and very short snippets plain. A guess can be wrong, so
   * give a list if you can.
   */
  detect?: boolean | readonly string[]
  /**
   * By default, code past the first 4,000 characters or so is coloured as it nears the view, or for
   * printing. `false` colours it all at once. So do `components`, a whole-document plugin and a server's
   * markup.
   */
  lazy?: boolean
  /** `false` leaves out the copy button. */
  copy?: boolean
  /** Numbers every block that does not say `noLineNumbers`. */
  showLineNumbers?: boolean
  /** Keeps a blank first and last line in a block with numbered or marked lines. */
  keepOuterBlankLine?: boolean
  /** Passed on to remark-flexible-code-titles. */
  titles?: CodeTitleOptions
}

/** A command that a plugin adds to the toolbars of MdEditor and MdLive. */
export type PluginCommand = {
  /** Its name in `toolbar`, `keymap` and `labels`. */
  id: string
  /** The button's accessible name and tooltip. */
  label: string
  /** The button's picture. With none, it shows the label. */
  icon?: ReactNode
  /** A chord such as `Mod+Shift+H`. */
  shortcut?: string
  /** The edit that it makes. */
  style: Styler
  /** Makes the button a toggle. */
  isActive?: (state: StyleState) => boolean
  /** Commands that name the same menu share one button. */
  menu?: {
    /** The menu's name. */
    id: string
    /** The menu button's accessible name. */
    label: string
    /** The menu button's picture. */
    icon?: ReactNode
  }
}

/** The result of `load`, or undefined while it is pending; the block is redone when it settles. */
export type WhenLoaded = <T>(key: string, load: () => T | Promise<T>) => T | undefined

export type DecorateTools = {
  labels: PreviewLabels
  options: PreviewOptions
  whenLoaded: WhenLoaded
  /** Whether the block is far down a long text, where colours can wait for the reader. */
  isFar?: boolean
  /** Tells the app of an error that spoils nothing. */
  report(thrown: unknown): void
}

/** Builds trusted markup from a sanitised tree. */
export type Decorator = (tree: Root, tools: DecorateTools, settings: never) => void

export type WidgetProps<State = unknown> = {
  /** The element's tag, or the component that replaces it. */
  as: ElementType
  attributes: Record<string, unknown>
  state: State
  node: Element
  children?: ReactNode
}

/**
 * Adds syntax or rendering. Its steps run in this order, and may be asynchronous: `remarkPlugins`,
 * `rehypePlugins`, sanitising, `afterSanitize`. Heading ids, footnote numbers, alerts and code colours
 * come last.
 */
export type PreviewPlugin = {
  /** A name for messages. */
  name: string
  /** Steps on the Markdown tree, and parser extensions. */
  remarkPlugins?: PluggableList
  /** Run before sanitising. */
  rehypePlugins?: PluggableList
  /** Rehype steps that run after sanitising. Nothing checks their output. */
  afterSanitize?: PluggableList
  /**
   * `'block'` promises that the steps never look beyond one block, so an edit need not redo the
   * rest. The default, `'document'`, gives them the whole tree.
   */
  scope?: 'block' | 'document'
  /** Tags, attributes and protocols to allow. Every writer can then use them in raw HTML. */
  sanitize?: SchemaAdditions
  /** Replacements by tag name. The `components` option outranks them. */
  components?: Components
  /** Commands for the editors' toolbars, where they go at the end. */
  commands?: PluginCommand[]
  /** @internal What it adds to the dialect. */
  syntax?: readonly DrawnSyntax[]
  /** @internal Gives each escaped character a node of its own. */
  hidesEscapes?: boolean
  /** @internal A step with its settings, apart so that two can be compared. */
  decorate?: [Decorator, unknown?]
  /** @internal What MdPreview adds to the elements that name a widget. */
  widgets?: Record<string, ComponentType<WidgetProps<never>>>
}

/**
 * The options of MdPreview, `renderToHtml`, `renderToText` and `parseMarkdown`. MdEditor and MdLive take
 * them too.
 */
export type PreviewOptions = {
  /** Plugins, such as `math()` or your own `inlineSyntax`. */
  plugins?: readonly PreviewPlugin[]
  /** Short for a plugin that has only these steps. */
  remarkPlugins?: PluggableList
  /** Rehype plugins that run before sanitising. */
  rehypePlugins?: PluggableList
  /** Rehype steps that run after sanitising, when headings have their ids. Nothing checks their output. */
  afterSanitize?: PluggableList
  /**
   * Replaces elements by tag name. Define them outside your component: a new function renders the whole text
   * again.
   */
  components?: Components
  /**
   * `render`, the default, renders GitHub's subset of raw HTML. `text` shows all of it as it was typed, and
   * `skip` leaves it out.
   */
  html?: 'render' | 'text' | 'skip'
  /** `false` strikes only `~~this~~` through, and leaves `9~17 and 19~22` alone. */
  singleTilde?: boolean
  /** Tags, attributes and protocols to allow. Every writer can then use them in raw HTML. */
  sanitize?: SchemaAdditions
  /** Removes every other element, with its content. */
  allowedElements?: readonly string[] | null
  /** Removes these elements, with their content. */
  disallowedElements?: readonly string[] | null
  /** Rewrites each address, or removes it by returning nothing. The result is sanitised. */
  urlTransform?:
    ((url: string, key: string, node: Readonly<Element>) => string | null | undefined) | null
  /** For text that is still arriving: its unfinished end is shown as what it will become. */
  streaming?: boolean
  /** Replaces Prism. `false` turns colouring off. */
  highlight?: Highlighter | false
  /** Settings for code blocks. */
  code?: CodeOptions
  /** Replaces any of the preview's strings. */
  labels?: Partial<PreviewLabels & typeof layoutLabels>
  /** Goes before every id. The default is `user-content-`. */
  idPrefix?: string
  /** `false` leaves out the `#` link beside each heading. */
  headingAnchors?: boolean
  /** `auto` gives each block the direction of its own text. */
  dir?: string
  /** Hears of a refused document, and of each block that shows a message because code threw. */
  onError?: (error: Error) => void
}

export const DEFAULT_ID_PREFIX = 'user-content-'

export const idPrefixOf = (options: PreviewOptions): string => options.idPrefix || DEFAULT_ID_PREFIX

const OPTION_NAMES = [
  ...['plugins', 'remarkPlugins', 'rehypePlugins', 'afterSanitize', 'components', 'html'],
  ...['sanitize', 'allowedElements', 'disallowedElements', 'urlTransform', 'streaming', 'code'],
  ...['idPrefix', 'headingAnchors', 'singleTilde'],
] as const

type OptionName = (typeof OPTION_NAMES)[number]

/** Parts a component's props into the options that only a preview takes, and the rest. */
export function takeOptions<Props extends Pick<PreviewOptions, OptionName>>(
  props: Props,
): [Pick<PreviewOptions, OptionName>, Omit<Props, OptionName>] {
  const rest = withoutForeign(props)
  const options: Record<string, unknown> = {}
  for (const name of OPTION_NAMES) {
    options[name] = rest[name]
    delete rest[name]
  }
  return [options, rest]
}

/** A wrong option is the developer's to fix, so it throws rather than shows. */
export function checkOptions(options: PreviewOptions): void {
  const { plugins = [], html = 'render', sanitize, allowedElements, disallowedElements } = options
  plugins.forEach((plugin: unknown, index) => {
    if (typeof plugin !== 'object' || plugin === null || Array.isArray(plugin))
      throw new TypeError(
        `mdinput: plugins[${index}] is not a plugin object. Call a bundled plugin, as in math(); ` +
          'pass a remark or rehype plugin in remarkPlugins or rehypePlugins.',
      )
    if (
      ['remark', 'rehype', 'viewerEffect', 'editorEffect', 'actions'].some((key) => key in plugin)
    )
      warn(`plugins[${index}] is ByteMD's. Pass its steps in remarkPlugins or afterSanitize.`)
  })
  if (html !== 'render' && html !== 'text' && html !== 'skip')
    throw new TypeError(`mdinput: html takes render, text or skip, but not "${html}".`)
  const detect: unknown = options.code?.detect ?? false
  if (typeof detect !== 'boolean' && !Array.isArray(detect))
    throw new TypeError('mdinput: code.detect takes true, or an array of languages.')
  if (typeof sanitize === 'function')
    warn('sanitize takes additions to the schema, not a function.')
  if (allowedElements && disallowedElements)
    warn('give allowedElements or disallowedElements, not both. Both are applied.')
}

/** `plugins`, followed by the loose steps as one more plugin. */
export function pluginsOf(options: PreviewOptions): readonly PreviewPlugin[] {
  const { plugins = [], remarkPlugins, rehypePlugins } = options
  return [...plugins, { name: 'options', remarkPlugins, rehypePlugins }]
}

export const componentsOf = (options: PreviewOptions): Record<string, ElementType | undefined> =>
  Object.assign({}, ...pluginsOf(options).map((plugin) => plugin.components), options.components)

export const hasComponents = (options: PreviewOptions): boolean =>
  Object.keys(componentsOf(options)).length > 0
