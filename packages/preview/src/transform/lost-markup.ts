import type { Root } from 'hast'
import { classesOf, replaceElements } from '../shared/tree'
import { warn } from '../shared/warn'

declare const process: { env: { NODE_ENV?: string } }

type Sanitize = (tree: Root) => Root

/** Given the writer's tree, makes a sanitiser warn of what it takes from the plugins' additions. */
export function warningOfLoss(writers: Root): ((sanitize: Sanitize) => Sanitize) | undefined {
  try {
    // All in here, so that a production build drops it.
    if (process.env.NODE_ENV !== 'production') {
      const markupIn = (tree: Root): Set<string> => {
        const found = new Set<string>()
        replaceElements(tree, (node) => {
          const names = Object.keys(node.properties).filter((name) => node.properties[name] != null)
          const classes = classesOf(node).map((name) => `.${name}`)
          for (const name of [`<${node.tagName}>`, ...names, ...classes]) found.add(name)
        })
        return found
      }

      const written = markupIn(writers)
      return (sanitize) => (tree) => {
        const made = markupIn(tree)
        const clean = sanitize(tree)
        const kept = markupIn(clean)
        const lost = [...made].filter((name) => !written.has(name) && !kept.has(name))
        if (lost.length > 0)
          warn(
            `the sanitiser removed ${lost.slice(0, 3).join(', ')}, which came from rehypePlugins. ` +
              'Pass a plugin that you trust in afterSanitize, or allow its markup in sanitize.',
          )
        return clean
      }
    }
  } catch {
    // With no bundler to fill in `process.env`, there is no development build either.
  }
}
