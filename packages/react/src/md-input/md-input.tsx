'use client'
import { forwardRef, useRef } from 'react'
import { useFieldParts, type MdInputProps } from './use-field-parts'

/** A textarea for Markdown, with a toolbar, colours and its own undo. */
export const MdInput = /* @__PURE__ */ forwardRef<HTMLTextAreaElement, MdInputProps>(
  function MdInput(props, ref) {
    const { root, toolbar, body, footer } = useFieldParts(props, ref, useRef(null))
    return (
      <div {...root}>
        {toolbar}
        {body}
        {footer()}
      </div>
    )
  },
)
