import type { ReactNode } from 'react'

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
export type InlineRule = { pattern: RegExp; render: Render }

/** Syntax around blocks. Each pattern is tried on whole lines; `close` defaults to `:::`. */
export type BlockRule = { open: RegExp; close?: RegExp; render: Render }

export type Rule = InlineRule | BlockRule
