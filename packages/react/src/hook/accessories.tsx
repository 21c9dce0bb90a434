'use client'
import { Contained, frameLabel, InFrame, lazyWidgets, Loaded, type ViewProps } from '@mdinput/ui'
import { Fragment, memo, useSyncExternalStore, type ReactElement } from 'react'
import type { Extension } from './editor'
import type { FieldHost } from './host'

type Props = Omit<ViewProps, 'host'> & { host: FieldHost; message: string }

/** A component, so that what `render` throws is contained. */
const Rendered = ({ host, latest }: { host: FieldHost; latest: Extension }): ReactElement => (
  <>{latest.render!(host.editor)}</>
)

/** It renders when its own state changes, and not on each key. */
const ExtensionView = /* @__PURE__ */ memo(function ExtensionView(props: {
  host: FieldHost
  extension: Extension
  /** The app's latest object, if that has a `render`. */
  latest?: Extension
}): ReactElement {
  const { host, extension, latest } = props
  const { name, View } = extension
  return (
    <Contained host={host} what={`the extension "${name}"`}>
      {View && <View editor={host.editor} />}
      {latest && <Rendered {...{ host, latest }} />}
    </Contained>
  )
})

/** What a field shows beside its textarea. */
export function Accessories({ message: given, ...props }: Props): ReactElement {
  const { host, options } = props
  const { sender } = host
  const message = sender.isWaiting ? frameLabel(options.labels, 'sendWaits') : given
  const read = (): FieldHost['widgets'] => host.widgets
  const ranges = useSyncExternalStore(host.watch, read, read)
  const latestOf = ({ name }: Extension): Extension | undefined =>
    (options as FieldHost['options']).extensions?.find((each): each is Extension =>
      Boolean(each && each.name === name && each.render),
    )
  return (
    <InFrame.Provider value={host.framed}>
      {host.features.map((feature, index) => {
        const view = feature.view?.(props)
        return view && <Fragment key={index}>{view}</Fragment>
      })}
      {host.extensions.started.map((extension) => (
        <ExtensionView key={extension.name} {...{ host, extension }} latest={latestOf(extension)} />
      ))}
      {ranges[0] && <Loaded part={lazyWidgets} props={{ host, ranges }} />}
      {/* Always in the page, because a live region that arrives with its text is not read out. */}
      <div aria-live="polite">
        {/* A screen reader would stop at an empty one, and say "status bar". */}
        <div className="md-message" role="status" aria-hidden={!message || undefined}>
          {message}
        </div>
        <div className="md-spoken" ref={host.speaker.ref} />
      </div>
      {sender.isWaiting && (
        <button
          type="button"
          className="md-upload-action md-send-cancel"
          onClick={() => (sender.cancel(), host.surface.focus())}
        >
          {frameLabel(options.labels, 'sendCancel')}
        </button>
      )}
    </InFrame.Provider>
  )
}
