import type { Element, Properties } from 'hast'
import { withData } from './tree'

/*
 * What a remark step knows (a fence's info string, a task's offset) has to cross the HTML parser
 * and the sanitiser, which keep only attributes. It travels in one whose name a writer cannot
 * guess, and so cannot forge. That attribute never reaches the output.
 */
export const CARGO = `dataCargo${Math.random().toString(36).slice(2)}`

/** Each step adds its own kind by augmenting this. */
export interface Attachments {
  codeInfo?: string
  /** How many line breaks the code begins with. */
  codeLead?: number
  task?: number
  noteReference?: string
  note?: string
}

declare module 'hast' {
  interface ElementData {
    attachments?: Attachments
  }
}

export const carry = (attachments: Attachments): Properties => ({
  [CARGO]: JSON.stringify(attachments),
})

export function peek(node: Element): Attachments | undefined {
  const packed = node.properties[CARGO]
  return typeof packed === 'string' ? (JSON.parse(packed) as Attachments) : undefined
}

/** Moves the attachments from the attribute to `data.attachments`. */
export function unload(node: Element): void {
  const attachments = peek(node)
  if (!attachments) return
  node.data = withData(node, { attachments }).data
  delete node.properties[CARGO]
}
