'use client'
import type { Heading, PreviewOptions } from '@mdinput/preview'
import type { FieldParts } from '@mdinput/react'
import type { Markers } from '@mdinput/text'
import { useId, useState, type ReactNode } from 'react'
import { label, type MdEditorLabels } from './labels'
import { CheatSheet } from './panels/cheat-sheet'
import { Outline, type OutlineSource } from './panels/outline'
import { SidePanel } from './panels/side-panel'
import type { Panel, Tool } from './props'
import { StatusBar } from './status-bar'
import { useFullScreen } from './use-full-screen'

export type { OutlineSource }

type Props = { labels?: MdEditorLabels; markers?: Markers; plugins?: PreviewOptions['plugins'] }

type Tools = {
  fullScreen: boolean
  panel?: Panel
  /** What the stylesheet needs to know, for the root. */
  attributes: Record<string, string | undefined>
  sidePanel(headings: Heading[], source: OutlineSource): ReactNode
  /** The field's footer, with the bar of tools. */
  footer: ReactNode
}

/** The bar under the text, and what its buttons open. */
export function useTools(
  { root: { ref: root }, host, editor, footer }: FieldParts,
  tools: readonly Tool[],
  { labels, markers, plugins }: Props,
  wide: boolean | undefined,
): Tools {
  const panelId = useId()
  const [chosen, setPanel] = useState<Panel>()
  const panel = chosen && tools.includes(chosen) ? chosen : undefined
  const fullScreen = useFullScreen(root, tools.includes('fullScreen'), host.keyboard)
  const close = (): void => {
    setPanel(undefined)
    root.current?.querySelector<HTMLElement>('.md-tool[aria-expanded="true"]')?.focus()
  }
  return {
    panel,
    fullScreen: fullScreen.on,
    attributes: {
      'data-md-narrow': wide === false ? '' : undefined,
      'data-md-full-screen': fullScreen.on ? '' : undefined,
    },
    sidePanel: (headings, source) =>
      panel && (
        <SidePanel
          key={panel}
          id={panelId}
          title={label(labels, panel)}
          closeLabel={label(labels, 'closePanel')}
          close={close}
        >
          {panel === 'outline' ? (
            <Outline {...{ headings, source, labels }} />
          ) : (
            <CheatSheet {...{ labels, plugins, markers }} />
          )}
        </SidePanel>
      ),
    footer: footer(
      tools.length > 0 && (
        <StatusBar
          memory={host.field.memory}
          {...{ tools, labels, panel, panelId }}
          text={editor.state.value}
          togglePanel={(next) => setPanel(next === panel ? undefined : next)}
          fullScreen={fullScreen.on}
          toggleFullScreen={fullScreen.toggle}
        />
      ),
    ),
  }
}
