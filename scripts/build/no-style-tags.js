// Stands in for @lezer/highlight. The Markdown parser imports it only to tag its nodes for
// CodeMirror's colouring; we colour with Prism, so those kilobytes would never be used.
export class Tag {}
export const tags = { special: () => undefined }
export const styleTags = () => () => null
