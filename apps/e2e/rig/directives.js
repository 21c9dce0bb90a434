import { visit } from 'unist-util-visit'

/** A remark plugin that shows remark-directive's `:key[a]` as a key. */
export const keys = () => (tree) =>
  visit(tree, { type: 'textDirective', name: 'key' }, (node) => {
    node.data = { hName: 'kbd' }
  })
