'use client'
import type { Mode } from '@mdinput/field'
import { Toolbar } from '@mdinput/ui'
import { forwardRef, useRef, type Ref, type RefObject } from 'react'
import {
  laidOut,
  useFrame,
  type FieldParts,
  type FrameSetup,
  type MdInputProps,
} from '../frame/use-frame'
import type { Frame } from '../hook/host'
import { markdownMarkup } from './markup'
import { useMarkdown } from './preset'
import { defaultToolbar } from './toolbar'

/** The parts of a Markdown field, for MdInput, MdEditor and MdLive to lay out in their own ways. */
export function useFieldParts(
  props: MdInputProps,
  ref: Ref<HTMLTextAreaElement>,
  root: RefObject<HTMLDivElement | null>,
  frame: Frame & Pick<FrameSetup, 'withMore' | 'besideToolbar'> & { mode?: Mode } = {},
): FieldParts {
  const preset = useMarkdown(props, frame.reading, frame.mode)
  const { language } = preset.mode
  const look = {
    Toolbar,
    syntax: language ?? markdownMarkup,
    items: language ? [] : defaultToolbar,
  }
  return useFrame(props, ref, root, preset, { ...look, ...frame })
}

/** A textarea for Markdown, with a toolbar, colours and its own undo. */
export const MdInput = /* @__PURE__ */ forwardRef<HTMLTextAreaElement, MdInputProps>(
  function MdInput(props, ref) {
    return laidOut(useFieldParts(props, ref, useRef(null)))
  },
)
