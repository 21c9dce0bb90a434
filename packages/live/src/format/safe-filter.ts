import { EditorState, type Extension } from '@codemirror/state'
import type { Transaction, TransactionSpec } from '@codemirror/state'
import { logException } from '@codemirror/view'

type Filter = (tr: Transaction) => TransactionSpec | readonly TransactionSpec[]

/** A transaction filter that reports what it throws, and then lets the writer's edit through. */
export const safeFilter = (filter: Filter): Extension =>
  EditorState.transactionFilter.of((tr) => {
    try {
      return filter(tr)
    } catch (error) {
      logException(tr.startState, error)
      return tr
    }
  })
