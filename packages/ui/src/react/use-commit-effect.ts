'use client'
import { useEffect, useLayoutEffect } from 'react'

/** React 18 warns of layout effects on the server, where no effect runs anyway. */
export const useCommitEffect = typeof document === 'undefined' ? useEffect : useLayoutEffect
