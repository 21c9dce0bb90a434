import type { Styler, StyleState } from '@mdinput/core'
import type { Highlighter } from '@mdinput/highlight'
import type { Element, Root } from 'hast'
import type { ComponentType, ElementType, JSX, ReactNode } from 'react'
import type { Options as Schema } from 'rehype-sanitize'
import type { CodeTitleOptions } from 'remark-flexible-code-titles'
import type { PluggableList } from 'unified'
import type { PreviewLabels } from './labels'

/** Replacements for elements, by tag name. Each gets the element's props and its hast `node`. */
export type Components = {
  [Tag in keyof JSX.IntrinsicElements]?:
    ComponentType<JSX.IntrinsicElements[Tag] & { node?: Element }> | keyof JSX.IntrinsicElements
} & { [customTag: `${string}-${string}`]: ElementType | undefined }

/** What to allow on top of the default schema, in rehype-sanitize's terms. */
export type SchemaAdditions = Pick<
  Schema,
  'tagNames' | 'attributes' | 'protocols' | 'ancestors' | 'required' | 'strip'
>

export type CodeOptions = {
  /** Your own names for languages, such as `{ vue: 'html' }`. */
  aliases?: Record<string, string>
  /** Languages that are never coloured. */
  plainText?: string[]
  /** Colours a block whose language is missing or unknown. */
  fallbackLanguage?: string
  /** `false` leaves out the copy button. */
  copy?: boolean
  /** Numbers every block that does not say `noLineNumbers`. */
  showLineNumbers?: boolean
  /** Keeps a blank first and last line in a block with numbered or marked lines. */
  keepOuterBlankLine?: boolean
  /** Passed on to remark-flexible-code-titles. */
  titles?: CodeTitleOptions
}

export type PluginCommand = {
  id: string
  label: string
  icon?: ReactNode
  shortcut?: string
  style: Styler
  isActive?: (state: StyleState) => boolean
}

/** The result of `load`, or undefined while it is pending; the block is redone when it settles. */
export type WhenLoaded = <T>(key: string, load: () => T | Promise<T>) => T | undefined

export type DecorateTools = {
  labels: PreviewLabels
  whenLoaded: WhenLoaded
  options: PreviewOptions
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

export type PreviewPlugin = {
  name: string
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
  sanitize?: SchemaAdditions
  components?: Components
  commands?: PluginCommand[]
  /** @internal A step with its settings, apart so that two can be compared. */
  decorate?: [Decorator, unknown?]
  /** @internal What MdPreview adds to the elements that name a widget. */
  widgets?: Record<string, ComponentType<WidgetProps<never>>>
}

export type PreviewOptions = {
  plugins?: readonly PreviewPlugin[]
  /** Short for a plugin that has only these steps. */
  remarkPlugins?: PluggableList
  rehypePlugins?: PluggableList
  components?: Components
  sanitize?: SchemaAdditions
  /** Replaces Prism. `false` turns colouring off. */
  highlight?: Highlighter | false
  code?: CodeOptions
  labels?: Partial<PreviewLabels>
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

/** `plugins`, checked, followed by the loose steps as one more plugin. */
export function pluginsOf(options: PreviewOptions): readonly PreviewPlugin[] {
  const { plugins = [], remarkPlugins, rehypePlugins } = options
  plugins.forEach((plugin: unknown, index) => {
    if (typeof plugin !== 'object' || plugin === null || Array.isArray(plugin))
      throw new TypeError(
        `mdinput: plugins[${index}] is not a plugin object. Call a bundled plugin, as in math(); ` +
          'pass a remark or rehype plugin in remarkPlugins or rehypePlugins.',
      )
  })
  return [...plugins, { name: 'options', remarkPlugins, rehypePlugins }]
}

export const componentsOf = (options: PreviewOptions): Record<string, ElementType | undefined> =>
  Object.assign({}, ...pluginsOf(options).map((plugin) => plugin.components), options.components)
