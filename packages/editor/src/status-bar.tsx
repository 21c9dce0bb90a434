'use client'
import type { Memory } from '@mdinput/text'
import { withAct } from '@mdinput/ui'
import {
  useCallback,
  useEffect,
  useRef,
  useState,
  type ComponentProps,
  type ReactElement,
} from 'react'
import { wordCounter } from './count-words'
import { icons } from './icons'
import { label, type MdEditorLabels } from './labels'
import type { Panel, Tool } from './props'
import { usePause } from './use-pause'

type Props = {
  tools: readonly Tool[]
  text: string
  memory: Memory
  labels?: MdEditorLabels
  panel?: Panel
  panelId: string
  togglePanel: (panel: Panel) => void
  fullScreen: boolean
  toggleFullScreen: () => void
}

const COUNT_DELAY = 200

function WordCount({
  text,
  memory,
  labels,
}: Pick<Props, 'text' | 'memory' | 'labels'>): ReactElement {
  const [countWords] = useState(() => wordCounter(memory))
  const [count, setCount] = useState<string>()
  const nextStep = useRef<ReturnType<typeof setTimeout>>(undefined)
  const recount = useCallback(
    (settled: string) => {
      const counting = countWords(settled)
      const step = (): void => {
        const { done, value } = counting.next()
        if (done) withAct(() => setCount(value.toLocaleString()))
        else nextStep.current = setTimeout(step)
      }
      clearTimeout(nextStep.current)
      step()
      return COUNT_DELAY
    },
    [countWords],
  )
  useEffect(() => () => clearTimeout(nextStep.current), [text])
  usePause(text, recount)
  return <span className="md-words">{count && label(labels, 'wordCount', { count })}</span>
}

/** The bar under the text. */
export function StatusBar(props: Props): ReactElement {
  const { tools, text, labels, panel, panelId, togglePanel, fullScreen, toggleFullScreen } = props
  const button = (
    name: Panel | 'fullScreen' | 'exitFullScreen',
    attributes: ComponentProps<'button'>,
  ): ReactElement => (
    <button type="button" className="md-tool" title={label(labels, name)} {...attributes}>
      {icons[name]}
      <span>{label(labels, name)}</span>
    </button>
  )
  const panelButton = (name: Panel): ReactElement | false =>
    tools.includes(name) &&
    button(name, {
      'aria-expanded': panel === name,
      'aria-controls': panel === name ? panelId : undefined,
      onClick: () => togglePanel(name),
    })
  return (
    <div className="md-tools">
      {tools.includes('wordCount') && (
        <WordCount text={text} memory={props.memory} labels={labels} />
      )}
      {panelButton('outline')}
      {panelButton('cheatSheet')}
      {tools.includes('fullScreen') &&
        button(fullScreen ? 'exitFullScreen' : 'fullScreen', {
          onClick(event) {
            // Safari does not focus a clicked button, and Escape has to arrive inside the editor.
            event.currentTarget.focus()
            toggleFullScreen()
          },
        })}
    </div>
  )
}
