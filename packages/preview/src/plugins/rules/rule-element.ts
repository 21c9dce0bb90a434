import type { Element, ElementContent } from 'hast'
import { idPrefixOf, type PreviewOptions } from '../../options'
import { sanitizeElements } from '../../syntax/sanitize-elements'
import { element } from '../../shared/tree'
import type { Rule, RuleProps } from './types'

export type Found = Omit<RuleProps, 'children'>

/** A rule, made ready for one document. */
export type Ready<Kind extends Rule> = Kind & {
  toElement(found: Found, children: ElementContent[]): Element
}

export const prepare = (rules: readonly Rule[], options: PreviewOptions): Ready<Rule>[] =>
  rules.map((rule, index) => ({
    ...rule,
    // The tag is never shown. It keeps one rule from taking over another's component state.
    toElement: (found, content) =>
      element(`md-rule-${index}`, {}, content, {
        state: found,
        render: (children) =>
          sanitizeElements(
            rule.render({ ...found, children, labels: options.labels }),
            idPrefixOf(options),
            children,
          ),
      }),
  }))
