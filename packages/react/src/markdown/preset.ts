'use client'
import { createDialect, defaultDialect, keyOfDialect, type DialectOptions } from '@mdinput/core'
import * as all from '@mdinput/features'
import { codeMode, type Mode } from '@mdinput/field'
import { codeLanguage } from '@mdinput/text'
import { useMemo } from 'react'
import type { MdInputEditor } from '../hook/editor'
import type { UseMdInputOptions } from '../hook/options'
import type { Preset } from '../hook/preset'
import { useHost } from '../hook/use-host'
import { plainCommands } from './commands'
import { markdownMode } from './mode'

export const builtIns: Pick<Preset, 'commands' | 'features'> = {
  commands: Object.values(plainCommands),
  features: [all.find, all.suggestions, all.upload, all.paste, all.diagnostics, all.shared],
}

/** The same object for as long as the plugins read the same, even if they are written inline. */
export function useMarkdown(
  options: UseMdInputOptions,
  reading: DialectOptions | undefined = options.plugins && { plugins: options.plugins },
  mode: Mode = markdownMode,
): Preset {
  const dialect = reading ? createDialect(reading) : defaultDialect
  const key = reading && keyOfDialect(dialect)
  const language = codeLanguage(options)
  return useMemo(
    () => ({ ...builtIns, dialect, mode: language ? codeMode(language) : mode }),
    // eslint-disable-next-line react-hooks/exhaustive-deps -- the key stands for the dialect
    [key, language, mode],
  )
}

/** Markdown editing for a textarea of your own. */
export function useMdInput(options: UseMdInputOptions = {}): MdInputEditor {
  return useHost(options, useMarkdown(options)).editor
}
