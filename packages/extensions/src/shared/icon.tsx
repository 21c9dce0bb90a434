import type { ReactElement } from 'react'

/** A line drawing on the toolbar's 20 by 20 grid. */
export const icon = (path: string): ReactElement => (
  <svg
    className="md-icon"
    width="18"
    height="18"
    viewBox="0 0 20 20"
    fill="none"
    stroke="currentColor"
    strokeWidth="1.6"
    strokeLinecap="round"
    strokeLinejoin="round"
    aria-hidden="true"
  >
    <path d={path} />
  </svg>
)
