import type { Element } from 'hast'
import { fill } from '../labels'
import { element } from './tree'

export const toError = (thrown: unknown): Error =>
  thrown instanceof Error ? thrown : new Error(String(thrown))

export const explain = (label: string, thrown: unknown): string =>
  fill(label, { reason: toError(thrown).message })

/** Shown in place of what failed. Not an alert, which would interrupt a writer at every key. */
export const problem = (message: string, tagName = 'div'): Element =>
  element(tagName, { className: ['md-problem'], role: 'note' }, [message])
