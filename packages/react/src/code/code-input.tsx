'use client'
import { lazy } from '@mdinput/dom'
import * as all from '@mdinput/features'
import { codeMode } from '@mdinput/field'
import { insideOf, Loaded, type ToolbarProps } from '@mdinput/ui'
import { forwardRef, useMemo, useRef, type ReactElement } from 'react'
import { laidOut, useFrame, type MdInputProps } from '../frame/use-frame'

/** The props of MdInput, less those that are about Markdown. */
export type CodeInputProps = Omit<MdInputProps, 'plugins' | 'markers' | 'smartPaste'>

const features = [all.find, all.codeSuggestions, all.upload, all.diagnostics, all.shared]

const toolbar = /* @__PURE__ */ lazy(() => import('./code-toolbar'))

/** Most code fields have none, so it is fetched only by one that has. */
const Toolbar = (props: ToolbarProps): ReactElement => (
  <Loaded part={toolbar} props={{ ...props, host: insideOf(props.editor).host }}>
    <div className="md-toolbar md-toolbar-to-come" />
  </Loaded>
)

/** A textarea for code, with colours and its own undo. It loads nothing of Markdown. */
export const CodeInput = /* @__PURE__ */ forwardRef<HTMLTextAreaElement, CodeInputProps>(
  function CodeInput(props, ref) {
    const language = props.language || 'text'
    const preset = useMemo(() => ({ mode: codeMode(language), commands: [], features }), [language])
    const look = { Toolbar, syntax: language, items: [] }
    return laidOut(useFrame({ ...props, language }, ref, useRef(null), preset, look))
  },
)
