import type { ReactNode } from 'react'

/** A 16 px line icon. */
export const Glyph = ({ path }: { path: string }): ReactNode => (
  <svg
    className="md-glyph"
    viewBox="0 0 16 16"
    width="16"
    height="16"
    fill="none"
    stroke="currentColor"
    strokeWidth="1.4"
    strokeLinecap="round"
    strokeLinejoin="round"
    aria-hidden="true"
  >
    <path d={path} />
  </svg>
)
