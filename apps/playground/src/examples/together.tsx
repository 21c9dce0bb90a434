import { HocuspocusProvider } from '@hocuspocus/provider'
import { MdInput } from 'mdinput'
import { MdLive } from 'mdinput/live'
import { sharedText } from 'mdinput/yjs'
import { useEffect, useState } from 'react'
import * as Y from 'yjs'
import { Choice } from '../choice'

const url = `ws://${location.host}/shared`
const connections = { online: 'Online', offline: 'Offline' }

type Props = { Field: typeof MdInput | typeof MdLive; name: string; color: string }

function Writer({ Field, name, color }: Props) {
  const [doc] = useState(() => new Y.Doc())
  const [provider, setProvider] = useState<HocuspocusProvider>()
  const [connection, setConnection] = useState<keyof typeof connections>('online')

  useEffect(() => {
    if (connection === 'offline') return
    let made: HocuspocusProvider | undefined
    // After StrictMode's trial run, which would close a socket that is still opening.
    const timer = setTimeout(() => {
      made = new HocuspocusProvider({ url, name: 'planting-plan', document: doc })
      setProvider(made)
    })
    return () => {
      clearTimeout(timer)
      setProvider(undefined)
      made?.destroy()
    }
  }, [doc, connection])

  const user = { name, color }
  return (
    <div className="writer">
      <div className="controls">
        <h2>
          <span style={{ background: color }} />
          {name}
        </h2>
        <Choice
          name={`${name}’s connection`}
          options={connections}
          value={connection}
          onChange={setConnection}
        />
      </div>
      <Field
        aria-label={`${name}’s text`}
        shared={sharedText(doc.getText('body'), { awareness: provider?.awareness, user })}
        spellCheck={false}
      />
    </div>
  )
}

export function Together() {
  return (
    <>
      <div className="writers">
        <Writer Field={MdInput} name="Left writer" color="#d6336c" />
        <Writer Field={MdLive} name="Right writer" color="#0c8599" />
      </div>
      <p className="second-tab">
        <a href="#/together" target="_blank">
          Open a second tab
        </a>{' '}
        for two more.
      </p>
    </>
  )
}
