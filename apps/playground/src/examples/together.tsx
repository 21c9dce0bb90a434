import { MdInput } from 'mdinput'
import { MdLive } from 'mdinput/live'
import { sharedText } from 'mdinput/yjs'
import { useState } from 'react'
import { Choice } from '../choice'
import { useSharedDocument } from '../use-shared-document'

const url = `ws://${location.host}/shared`
const switches = { online: 'Online', offline: 'Offline' }
const states = {
  connected: 'Connected',
  sending: 'Sending…',
  connecting: 'Not connected, and trying again. Your edits are kept in this browser.',
  offline: 'Not connected. Your edits are kept in this browser.',
}

type Props = { Field: typeof MdInput | typeof MdLive; name: string; color: string }

function Writer({ Field, name, color }: Props) {
  const [wish, setWish] = useState<keyof typeof switches>('online')
  const { doc, awareness, connection } = useSharedDocument({
    url,
    name: 'planting-plan',
    storageKey: `planting-plan, ${name}`,
    isOnline: wish === 'online',
  })

  const user = { name, color }
  return (
    <div className="writer">
      <div className="controls">
        <h2>
          <span style={{ background: color }} />
          {name}
        </h2>
        <Choice name={`${name}’s connection`} options={switches} value={wish} onChange={setWish} />
      </div>
      <Field
        aria-label={`${name}’s text`}
        shared={sharedText(doc.getText('body'), { awareness, user })}
        spellCheck={false}
      />
      <p className="connection" data-state={connection}>
        {states[connection]}
      </p>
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
