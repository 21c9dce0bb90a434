import type { Labels } from '@mdinput/ui'

/** How serious a problem is. */
export type Severity = 'error' | 'warning' | 'info'

/** A problem in the text. It gets a wavy underline that follows edits. */
export type Diagnostic = {
  /** Where it starts, counted as `selectionStart` is. */
  from: number
  /** Where it ends. */
  to: number
  /** `error` if not given. */
  severity?: Severity
  /** What the writer is told. */
  message: string
}

/**
 * Finds problems. It runs on mount, after a pause in typing, and when it is replaced by another function,
 * so define a costly one outside your component. If it throws, the console gets a warning.
 */
export type DiagnosticProvider = (
  text: string,
  /** `signal` is aborted once the text has changed. `labels` are the field's own. */
  request: {
    /** Aborted by the next edit. A late answer is dropped. */
    signal: AbortSignal
    /** The field's `labels`. */
    labels: Labels | undefined
  },
) => readonly Diagnostic[] | Promise<readonly Diagnostic[]>

export type DiagnosticOptions = {
  /** Functions that find problems in the text, such as `markdownLint()`. */
  diagnostics?: readonly DiagnosticProvider[]
  /** How long typing has to pause before the providers are asked, in milliseconds. Default 400. */
  diagnosticsDelay?: number
}

export type DiagnosticMembers = {
  /**
   * Marks problems in the current text. It replaces those of the last call, and leaves those of providers.
   * One goes when its text is deleted or replaced.
   */
  setDiagnostics: (diagnostics: readonly Diagnostic[]) => void
}

/** What `setDiagnostics` was last given, and about which text. It waits here while the rest loads. */
export type Given = { last?: { list: readonly Diagnostic[]; text: string }; onChange?: () => void }
