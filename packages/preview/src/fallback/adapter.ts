import type { Nodes, RootContent } from 'mdast'
import type { Extension as TreeExtension } from 'mdast-util-from-markdown'
import type { Construct, Extension, State, Token, Tokenizer } from 'micromark-util-types'
import type { Claim } from '../mdast/context'

/*
 * Our own parser has already found the places of our syntaxes, and made their nodes. This lets micromark
 * take each of those places as one token, unless a construct of the app's has taken it first.
 */

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    claim: 'claim'
    claimLine: 'claimLine'
  }
}

const isLineEnding = (code: number): boolean => code < -2

const tokenizerFor = (claims: Map<number, Claim>, isBlock: boolean): Tokenizer =>
  function (effects, ok, nok) {
    const claim = claims.get(this.now().offset)
    if (!claim || Boolean(claim.isBlock) !== isBlock) return nok
    if (isBlock && this.interrupt) return ok
    let isInLine = false
    const step: State = (code) => {
      const isDone = this.now().offset >= claim.to
      if (code === null && !isDone) return nok(code)
      if (isInLine && (isDone || isLineEnding(code!))) effects.exit('claimLine')
      if (isDone) return (effects.exit('claim'), ok(code))
      if (isLineEnding(code!)) effects.enter('lineEnding')
      else if (!isInLine) effects.enter('claimLine')
      effects.consume(code)
      isInLine = !isLineEnding(code!)
      if (!isInLine) effects.exit('lineEnding')
      return step
    }
    return (code) => (effects.enter('claim'), step(code))
  }

type Placeholder = { type: 'claim'; claim: Claim; position?: Nodes['position'] }

/** Puts each claim's node in its place. A mark takes the siblings between its two markers. */
function resolve(parent: Nodes, text: string): void {
  if (!('children' in parent)) return
  const children: RootContent[] = []
  const opened = new Map<Nodes, number>()
  for (const child of parent.children as (RootContent | Placeholder)[]) {
    if (child.type !== 'claim') {
      resolve(child, text)
      children.push(child)
      continue
    }
    const { node, side, from, to } = child.claim
    const start = opened.get(node) ?? Infinity
    if (side === 'open') opened.set(node, children.length)
    if (side === 'close' && start < children.length)
      children.push({ ...node, children: children.splice(start).slice(1) } as RootContent)
    else if (side)
      children.push({ type: 'text', value: text.slice(from, to), position: child.position })
    else children.push({ position: child.position, ...node } as RootContent)
  }
  parent.children = children as never
}

export function adapterFor(text: string, all: Claim[]): [Extension, TreeExtension] {
  const claims = new Map(
    all.filter(({ from, to }) => from < to).map((claim) => [claim.from, claim]),
  )
  const constructsFor = (isBlock: boolean): Record<number, Construct> => {
    const construct = { tokenize: tokenizerFor(claims, isBlock), concrete: isBlock }
    const own = [...claims.values()].filter((claim) => Boolean(claim.isBlock) === isBlock)
    return Object.fromEntries(own.map(({ from }) => [text.charCodeAt(from), construct]))
  }
  const placeholder = (token: Token) => ({ type: 'claim', claim: claims.get(token.start.offset) })
  return [
    { text: constructsFor(false), flow: constructsFor(true) },
    {
      enter: {
        claim(token) {
          this.enter(placeholder(token) as never, token)
        },
      },
      exit: {
        claim(token) {
          this.exit(token)
        },
      },
      transforms: [(tree) => resolve(tree, text)],
    },
  ]
}
