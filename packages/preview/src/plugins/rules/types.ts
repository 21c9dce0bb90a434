import type { ReactNode } from 'react'

/** What a rule's `render` gets. */
export type RuleProps = {
  /** The whole match and then each group, as plain text. */
  match: (string | undefined)[]
  /** The named groups. */
  groups: Record<string, string | undefined>
  /** The rendered Markdown inside. */
  children?: ReactNode
  /** @internal The app's own, as it gave them. */
  labels?: Partial<Record<string, string>>
}

/** Called as a component is, so it may use hooks. */
export type Render = (props: RuleProps) => ReactNode

/** Syntax within a line. `children` is the group of that name, or else the last group. */
export type InlineRule = {
  /**
   * Matched against the text of one block, after Markdown has been read. It may span bold or a link, and
   * skips code. The earliest match wins, and a backslash hides the sign after it.
   */
  pattern: RegExp
  /** Renders a match. */
  render: Render
}

/** Syntax around blocks. Each pattern is tried on whole lines; `close` defaults to `:::`. */
export type BlockRule = {
  /** The first line, of up to 300 characters. Blocks nest. */
  open: RegExp
  /** The last line. Default `:::`. */
  close?: RegExp
  /** Renders a match. */
  render: Render
}

/** A pattern with its renderer. */
export type Rule = InlineRule | BlockRule
