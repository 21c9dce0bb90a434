import type { ReactNode } from 'react'

/** Another site's page, in a sandboxed frame that loads on a click. */
export type EmbedFrame = {
  /** Which kind of embed it is. */
  type: 'frame'
  /** The site's name, for the labels. */
  provider: string
  /** The frame's address. It must be `https:`. */
  src: string
  /** Where the content lives, for when there is no script to load the frame. Defaults to `src`. */
  href?: string
  /** `video` is 16:9, `audio` a low strip, and `page`, the default, is tall. */
  shape?: 'video' | 'audio' | 'page'
  /** A query parameter in which the site wants the embedding page's host name. */
  hostParameter?: string
}

/** A link, described by nothing but the tag's arguments. */
export type EmbedCard = {
  /** Which kind of embed it is. */
  type: 'card'
  /** Where the card leads. */
  href: string
  /** The card's first line. */
  title: string
  /** A second line. */
  detail?: string
}

/** Your own elements. They may end up inside a paragraph. */
export type EmbedContent = {
  /** Which kind of embed it is. */
  type: 'content'
  /** What to render. */
  content: ReactNode
}

/** What a tag's `resolve` returns. */
export type Embed = EmbedFrame | EmbedCard | EmbedContent

/** The definition of one `{% tag %}`. */
export type EmbedTag = {
  /** What follows the name in the hint for a malformed tag, such as `ID`. */
  usage: string
  /**
   * Checks the arguments, which are split at spaces outside double quotes. Returning nothing marks the tag
   * as malformed.
   */
  resolve: (args: string[]) => Embed | null | undefined | false
  /** `{% embed URL %}` hands addresses on these hosts, and their subdomains, to this tag. */
  hosts?: string[]
  /**
   * Allows the tag only to writers with one of these roles, also behind `{% embed %}`. With no `role` given,
   * it is refused.
   */
  roles?: string[]
  /** Allows the tag only in these contexts. With no `context` given, it is refused. */
  contexts?: string[]
}

/** The options of `embeds`. */
export type EmbedsOptions = {
  /** New tags, changes to built-in ones, and `false` for those to remove. */
  tags?: Record<string, Partial<EmbedTag> | false>
  /** The role or roles of the text's writer. */
  role?: string | string[]
  /** Where the text appears, such as `article` or `comment`. */
  context?: string
  /** Where `{% user %}` leads. The default is `/u/{name}`. */
  userUrl?: string
  /** Where `{% tag %}` leads. The default is `/t/{name}`. */
  tagUrl?: string
}
