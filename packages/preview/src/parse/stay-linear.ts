import type { Construct, Create, Event, TokenizeContext } from 'micromark-util-types'

// Three steps of micromark's take time in proportion to all that it has read, which is quadratic.

/** After a line that lacks its quote's prefix, it searches back only to find the paragraph open. */
const withQuickLazyLines =
  (create: Create, { parser: { lazy } }: TokenizeContext): Create =>
  (from) => {
    const flow = create(from)
    const { write } = flow
    let line = from!.line - 1
    let isUnmarked = false
    let paragraph = -1
    const isOpen = (event?: Event) =>
      event?.[1].type === 'content' && !event[1].end && event[1].start.line < line
    flow.write = (chunks) => {
      if (isUnmarked) lazy[line] = true
      const events = write(chunks)
      line++
      if (lazy[line] && !isOpen(flow.events[paragraph]))
        paragraph = flow.events.findLastIndex(isOpen)
      isUnmarked = Boolean(lazy[line]) && paragraph >= 0
      if (isUnmarked) lazy[line] = false
      return events
    }
    return flow
  }

const MOST_EVENTS = 500
const LINES_KEPT = 3

/** At the end of each list or quote it copies all its events, so the old ones wait aside until the last line. */
function withOldEventsAside(create: Create, document: TokenizeContext, text: string): Create {
  const lastLine = text.lastIndexOf('\n')
  const aside: Event[] = []

  function tidy(events: Event[]): void {
    if (document.now().offset >= lastLine) {
      for (const event of events.splice(0)) aside.push(event)
      for (const event of aside.splice(0)) events.push(event)
    } else if (events.length > MOST_EVENTS) {
      let lines = 0
      const kept = events.findLastIndex(
        ([kind, { type }]) => kind === 'enter' && type === 'chunkFlow' && ++lines === LINES_KEPT,
      )
      for (const event of events.splice(0, kept)) aside.push(event)
    }
  }

  return (from) => {
    const flow = create(from)
    const { write } = flow
    flow.write = (chunks) => (tidy(document.events), write(chunks))
    return flow
  }
}

/** It copies them all for an underlined heading too, where those of the last paragraph will do. */
const withLastParagraph = (underline: Construct): Construct => ({
  ...underline,
  resolveTo(events, context) {
    const start = events.findLastIndex(([kind, { type }]) => kind === 'enter' && type === 'content')
    for (const event of underline.resolveTo!(events.splice(start), context)) events.push(event)
    return events
  },
})

export function stayLinear(document: TokenizeContext, text: string): void {
  const { parser } = document
  parser.flow = withOldEventsAside(withQuickLazyLines(parser.flow, document), document, text)
  for (const code of [45, 61])
    parser.constructs.flow[code] = (parser.constructs.flow[code] as Construct[]).map((each) =>
      each.name === 'setextUnderline' ? withLastParagraph(each) : each,
    )
}
