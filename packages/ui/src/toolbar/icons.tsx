import type { ReactElement } from 'react'

/** A line drawing on a 20 by 20 grid. */
export const icon = (path: string, weight = 1.6): ReactElement => (
  <svg
    className="md-icon"
    width="18"
    height="18"
    viewBox="0 0 20 20"
    fill="none"
    stroke="currentColor"
    strokeWidth={weight}
    strokeLinecap="round"
    strokeLinejoin="round"
    aria-hidden="true"
  >
    <path d={path} />
  </svg>
)

export const icons = {
  heading: icon('M5 4v12M15 4v12M5 10h10', 1.8),
  bold: icon('M6 10h5.5a3 3 0 0 1 0 6H6V4h4.5a3 3 0 0 1 0 6', 2.1),
  italic: icon('M9 4h6M5 16h6M12 4 8 16'),
  underline: icon('M6 3.5V9a4 4 0 0 0 8 0V3.5M5 16.5h10'),
  strikethrough: icon(
    'M3 10h14M13.5 6C13 3 6.5 3 6.5 6.6c0 2 2 2.9 4 3.4M6.2 14c.8 3.4 8.5 3 7.3-1.2',
  ),
  code: icon('m7 6-4 4 4 4m6-8 4 4-4 4'),
  codeBlock: icon(
    'M5 3h10a2 2 0 0 1 2 2v10a2 2 0 0 1-2 2H5a2 2 0 0 1-2-2V5a2 2 0 0 1 2-2m3.3 5-2 2 2 2m3.4-4 2 2-2 2',
  ),
  link: icon(
    'm8 12 4-4M9 5.5l1.3-1.3a3.9 3.9 0 0 1 5.5 5.5L14.5 11M11 14.5l-1.3 1.3a3.9 3.9 0 0 1-5.5-5.5L5.5 9',
  ),
  image: icon(
    'M5 3h10a2 2 0 0 1 2 2v10a2 2 0 0 1-2 2H5a2 2 0 0 1-2-2V5a2 2 0 0 1 2-2M3 14l4.5-4.5L15 17M12.5 7a.5.5 0 1 0 .01 0',
  ),
  quote: icon('M4 4v12M8 5.5h9M8 10h9m-9 4.5h5'),
  bulletList: icon(
    'M8 5h9m-9 5h9m-9 5h9M3.8 4.6a.4.4 0 1 0 .01 0m0 5a.4.4 0 1 0 .01 0m0 5a.4.4 0 1 0 .01 0',
  ),
  orderedList: icon(
    'M9 5h8m-8 5h8m-8 5h8M3 4.3l1.5-.8V8M2.8 12.5c.6-1.6 3.7-.9 2.6 1L2.9 16.3h3',
    1.5,
  ),
  taskList: icon('M11 6h6m-6 8h6M3 6l1.7 1.7L8 4M3.5 12h4v4h-4z'),
  toggleTask: icon(
    'M5 3h10a2 2 0 0 1 2 2v10a2 2 0 0 1-2 2H5a2 2 0 0 1-2-2V5a2 2 0 0 1 2-2m1.7 7.2L9 12.5 13.3 8',
  ),
  table: icon(
    'M5 3.5h10a2 2 0 0 1 2 2v9a2 2 0 0 1-2 2H5a2 2 0 0 1-2-2v-9a2 2 0 0 1 2-2M3 8h14M3 12.3h14M8.5 8v8.5',
  ),
  divider: icon('M3 10h14M7 5h6M7 15h6'),
  footnote: icon('M3 8h7m-7 4h14M3 16h10M13.5 4l1.5-1v5'),
  undo: icon('M7 4 3.5 7.5 7 11M3.5 7.5H12a4.2 4.2 0 0 1 0 8.5H9'),
  redo: icon('m13 4 3.5 3.5L13 11m3.5-3.5H8A4.2 4.2 0 0 0 8 16h3'),
  upload: icon(
    'm16 9.5-6 6a3.8 3.8 0 0 1-5.4-5.4l6.2-6.2a2.5 2.5 0 0 1 3.6 3.6l-6.1 6a1.2 1.2 0 0 1-1.8-1.7L12 6.4',
    1.5,
  ),
  find: icon('M8.8 3.5a5.3 5.3 0 1 0 .01 0m3.9 9.2 3.8 3.8'),
  more: icon('M4.5 10h.01M10 10h.01m5.5 0h.01', 2.6),
}
