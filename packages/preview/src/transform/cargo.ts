import type { Element, Properties } from 'hast'
import { withData } from '../tree'

/*
 * What a remark step knows (a fence's info string, a task's offset) has to cross the HTML parser
 * and the sanitiser, which keep only attributes. It travels in one whose name a writer cannot
 * guess, and so cannot forge. That attribute never reaches the output.
 */
export const CARGO = `dataCargo${Math.random().toString(36).slice(2)}`

/** Each step adds its own kind by augmenting this. */
export interface Cargo {
  codeInfo?: string
  /** How many line breaks the code begins with. */
  codeLead?: number
  task?: number
  noteReference?: string
  note?: string
}

declare module 'hast' {
  interface ElementData {
    cargo?: Cargo
  }
}

export const carry = (cargo: Cargo): Properties => ({ [CARGO]: JSON.stringify(cargo) })

export function peek(node: Element): Cargo | undefined {
  const packed = node.properties[CARGO]
  return typeof packed === 'string' ? (JSON.parse(packed) as Cargo) : undefined
}

/** Moves the cargo from the attribute to `data.cargo`. */
export function unload(node: Element): void {
  const cargo = peek(node)
  if (!cargo) return
  node.data = withData(node, { cargo }).data
  delete node.properties[CARGO]
}
