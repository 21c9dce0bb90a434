import type { Element, Root } from 'hast'
import type { Nodes } from 'mdast'
import type { PreviewPlugin } from '../options'
import { attachmentsOf } from '../shared/attachments'
import { isElement, text } from '../shared/tree'
import type { DrawnInline } from '../syntax/drawn'

type Address = string | null | undefined | false

/** Each gives the address to link to. With none, the reference stays text. */
export type ReferenceOptions = {
  /** For `@ada`, it gets `'ada'`, and for `@org/team`, `'org/team'`. */
  user?: (name: string) => string | null | undefined | false
  /** For `#123`, it gets `123`. */
  issue?: (number: number) => string | null | undefined | false
}

declare module '../shared/attachments' {
  interface Attachments {
    isReference?: boolean
  }
}

type Reference = DrawnInline & { addressOf(id: never): Address }

/** Scripts with no spaces go on straight after a name, so a name is in one kind of script. */
const LETTER = String.raw`[\p{sc=Latin}\p{sc=Cyrl}\p{sc=Grek}\p{M}\d]`
const NAME = String.raw`(?:${LETTER}(?:[_.-]*${LETTER}){0,99}|\p{L}{1,40})`

/** Not within a word, a path, an address or an entity. */
const START = String.raw`(?<!${LETTER}[_.+-]{0,3}|[/@#&=\\])`

const MENTION = String.raw`${START}@(?<text>${NAME}(?:/${NAME})?)(?![_.-]*${LETTER}|@|/\w)`
const ISSUE = String.raw`${START}#(?<text>[1-9]\d{0,8})(?!_*${LETTER}|\.\d)`

const idOf = ({ name }: Reference, written: string): never =>
  (name === 'issue' ? Number(written) : written) as never

/** Its functions read `this`, and are no closures, so that two equal plugins compare as equal. */
const shared: Omit<DrawnInline, 'name'> & ThisType<Reference> = {
  role: 'atom',
  isLink: true,
  showsActive: true,
  accepts({ groups }) {
    return Boolean(this.addressOf(idOf(this, groups!.text!)))
  },
  toMdast({ text: found, written }) {
    const id = idOf(this, found)
    const url = this.addressOf(id)
    const data = {
      hName: 'a',
      hProperties: { href: url },
      hChildren: [text(written)],
      attachments: { isReference: true },
    }
    const own = this.name === 'issue' ? { number: id } : { name: id }
    return { type: this.name, value: written, url, ...own, data } as unknown as Nodes
  },
}

/** The sanitiser would take a class away. */
function addClass(parent: Root | Element): void {
  for (const node of parent.children) {
    if (!isElement(node)) continue
    if (attachmentsOf(node).isReference) node.properties.className = ['md-reference']
    else addClass(node)
  }
}

/** Turns `@name`, `@org/team` and `#123` into links. */
export function references({ user, issue }: ReferenceOptions = {}): PreviewPlugin {
  const given = [user, issue].filter((each) => each !== undefined)
  if (!given[0] || given.some((each) => typeof each !== 'function'))
    throw new TypeError(
      'mdinput: references needs `user`, `issue` or both, as functions that give an address.',
    )
  const kinds = [
    { name: 'mention', pattern: new RegExp(MENTION, 'dgu'), addressOf: user },
    { name: 'issue', pattern: new RegExp(ISSUE, 'dgu'), addressOf: issue },
  ]
  return {
    name: 'references',
    syntax: kinds.filter(({ addressOf }) => addressOf).map((kind) => ({ ...shared, ...kind })),
    decorate: [addClass],
  }
}
