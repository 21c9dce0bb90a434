'use client'
import { createContext } from 'react'

/** True for the parts inside a field's frame, which have its theme. */
export const InFrame = /* @__PURE__ */ createContext(false)
