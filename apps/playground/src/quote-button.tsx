import type { MdInputEditor } from 'mdinput'
import type { RefObject } from 'react'
import { quoteReply } from './posts'

type Props = { editor: RefObject<MdInputEditor | null>; source: string }

/** It stands in the `<article>` of the post that it quotes. */
export const QuoteButton = ({ editor, source }: Props) => (
  <button
    type="button"
    className="quote-reply"
    // A press would otherwise clear the selection that is to be quoted.
    onMouseDown={(event) => event.preventDefault()}
    onClick={({ currentTarget }) => {
      const post = currentTarget.closest('article')!.querySelector('.md-preview')!
      quoteReply(editor.current!, post, source)
    }}
  >
    Quote reply
  </button>
)
