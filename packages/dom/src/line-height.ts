export const lineHeightOf = (element: Element): number => {
  const { lineHeight, fontSize } = getComputedStyle(element)
  return parseFloat(lineHeight) || parseFloat(fontSize) * 1.2 || 20
}
