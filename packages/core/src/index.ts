// What the sibling packages use. Users get public.ts.
export * from './public'
export { currentDialect } from './structure/memory'
export { contextAt, formatsAt, type Context } from './structure/context'
export {
  blockTree,
  fenceEnd,
  halfTypedLine,
  headingLevel,
  isCode,
  pathAt,
  restartCount,
  startsOf,
  treeAround,
} from './structure/tree'
export { tokenize, type Pair, type Token } from './structure/tokens'
export { insertBlock } from './fit/lines'
export { escapePipes, tableMarkup } from './table/markup'
export { cellIn, columnCount, rowAt, type Cell, type TableRow } from './table/row'
export { cellsIn, pasteCells, selectedCells, valuesOf, type CellRange } from './table/cells'
export { alignmentOf, nextRow } from './table/shape'
export { copyVisible, pasteCopied } from './revise/copy'
export { findVisible, replaceVisibleMatches } from './revise/find'
export { LONE_IMAGE_TAG, pictureAt, resizeImage } from './inline/image-size'
export { toAddress } from './inline/link'
export { deleteBeside } from './revise/delete'
export { visibleEnter, visibleSoftBreak } from './revise/enter'
export { paragraphBeyond, typeOverCloser, typeVisible } from './revise/type'
export { replaceVisible } from './revise/replace'
export { restingPlace, type Motion } from './revise/rest'
export { attach, type Attachment } from './fit/attach'
export { takesOnlyText } from './fit/fit'
export { fitsAsItIs } from './fit/shape'
export { spanFor } from './inline/code'
export { destination, linkMarkup } from './inline/link'
export { linkAt, readLink, withDefinitions } from './inline/read-link'
export { backticksFor } from './outline/indent'
export { flank, sidesOf } from './parser/flanking'
export { continuation, escapePoint, lineAt, lineIn, type Line } from './structure/lines'
export { deleteSelection } from './keys/backspace'
export { isInFence, typeInFence } from './keys/fences'
export { typeOverMarker } from './keys/markers'
export { markdownPairs } from './keys/pairs'
export * from './structure/containers'
export { definedIn, definitionOf, keyOfLabel } from './structure/definitions'
export { inlineRange, leavesIn } from './structure/leaves'
export { ALERT_MARKER, formatOf, inlineNodes } from './structure/tokens'
export { ATOM, BOLD, CODE, IMAGE, ITALIC, LINK, STRIKE, UNDERLINE } from './structure/tokens'
export { ADDRESS_BEFORE_STOP, hrefOf, lateAddresses } from './parser/addresses'
export { HTML_ENDS, isAboutTag } from './parser/html'
export { escapeRegExp, parseInline } from './parser/inline'
export { isText, type InlineNode } from './parser/nest'
export { matchAt, searchIn } from './parser/search'
export { toggleInline } from './inline/own-syntax'
export { disclose, enclose, toggleBlock } from './blocks/own-syntax'
export * from './syntax/built-in'
export type * from './syntax/definition'
export * from './syntax/dialect'
