'use client'
import { link as toggleLink, readLink } from '@mdinput/core'
import { decodeEntity } from '@mdinput/dom'
import type { Styler } from '@mdinput/text'
import { IME_KEY } from '@mdinput/textarea'
import { icon, keepInside, label as fieldLabel, Popup, type Host } from '@mdinput/ui'
import { useState, type KeyboardEvent, type ReactElement } from 'react'
import { label, type MdLiveLabels } from '../labels'
import { alongButtons, PopupButton } from '../popups/button'
import { hrefOf, isBare, readdress, type Link } from './address'
import { follow, type LinkOptions } from './follow'

type Props = { host: Host; link: Link; options: LinkOptions; labels?: MdLiveLabels }

const icons = {
  open: icon('M8.5 4.5h-4v11h11v-4M11.5 3.5h5v5m0-5L9.5 10.5'),
  edit: icon('m4 16 .7-3.3 8.6-8.6a1.8 1.8 0 0 1 2.6 2.6l-8.6 8.6zM12 5.5 14.5 8'),
  remove: icon(
    'm9 5.5 1.3-1.3a3.9 3.9 0 0 1 5.5 5.5L14.5 11M11 14.5l-1.3 1.3a3.9 3.9 0 0 1-5.5-5.5L5.5 9M4 4l12 12',
  ),
  save: icon('m4.5 10.5 3.5 3.5 7.5-8'),
}

/** Opens, edits or removes the link at the caret. */
export function LinkPopup({ host, link, options, labels }: Props): ReactElement {
  const { field, surface } = host
  const address = field.memory.withParseCache(
    () => readLink(field.state.value, link, decodeEntity).url,
  )
  const href = hrefOf(address, options)
  const [draft, setDraft] = useState<string>()
  const run = (style: Styler): void => {
    // It is about this one link, so any other caret goes.
    const caret = Math.max(link.open.to, Math.min(link.close.from, field.state.selectionEnd))
    field.select(caret)
    field.run(style)
    surface.focus()
  }
  const save = (): void => {
    if (draft?.trim() && draft !== address) run(readdress(link, draft))
    else surface.focus()
    setDraft(undefined)
  }
  const saveOnEnter = (event: KeyboardEvent): void => {
    // Safari sends the Enter that confirms a composition after its end, with this code.
    if (event.key !== 'Enter' || event.nativeEvent.isComposing || event.keyCode === IME_KEY) return
    event.preventDefault()
    event.stopPropagation()
    save()
  }

  const editing = (
    <>
      <input
        autoFocus
        type="text"
        inputMode="url"
        dir="ltr"
        // It is no part of the app's form: not in its data, and not in its events.
        form=""
        aria-label={label(labels, 'linkAddress')}
        autoCapitalize="off"
        autoComplete="off"
        spellCheck={false}
        value={draft}
        onFocus={(event) => event.target.select()}
        onInput={keepInside}
        onChange={(event) => (keepInside(event), setDraft(event.target.value))}
        onKeyDown={saveOnEnter}
      />
      <PopupButton name={label(labels, 'linkSave')} onClick={save}>
        {icons.save}
      </PopupButton>
    </>
  )
  const Address = href ? 'a' : 'span'
  const name = label(labels, 'linkOpen')
  const showing = (
    <>
      <Address
        className="md-live-target"
        {...(href && { href, target: '_blank', rel: 'noopener noreferrer', title: name })}
        onClick={({ nativeEvent }) =>
          href && options.onLinkClick && follow(href, nativeEvent, options)
        }
        {...(href && { 'aria-label': `${name}: ${address}` })}
      >
        <span dir="ltr">{address}</span>
        {href && icons.open}
      </Address>
      {!field.locked && (
        <PopupButton name={label(labels, 'linkEdit')} onClick={() => setDraft(address)}>
          {icons.edit}
        </PopupButton>
      )}
      {!field.locked && !isBare(link) && (
        <PopupButton name={label(labels, 'linkRemove')} onClick={() => run(toggleLink)}>
          {icons.remove}
        </PopupButton>
      )}
    </>
  )
  return (
    <Popup
      editor={host.editor}
      at={surface.boxAt(
        Math.max(link.open.to, Math.min(link.close.from, field.state.selectionEnd)),
      )}
      side="below"
      className="md-live-popup"
      role="group"
      aria-label={fieldLabel(labels, 'link')}
      onKeyDown={alongButtons}
    >
      {draft === undefined ? showing : editing}
    </Popup>
  )
}
