'use client'
import { useEffect, useRef } from 'react'
import type { Field } from '../field/field'
import { queue } from './intake'
import { useLazy } from '../lazy'
import type { Upload } from './types'

/** Tells the app how many uploads are pending, and aborts them when the field goes. */
export function useUploadLifetime(
  field: Field,
  uploads: readonly Upload[],
  enabled: boolean,
): void {
  // Fetched ahead, so that an upload counts as pending from the moment of the paste.
  useLazy(queue, enabled)
  const pending = uploads.filter(({ status }) => status === 'pending').length
  const told = useRef(0)
  useEffect(() => {
    if (told.current !== pending) field.options.onPendingUploadsChange?.(pending)
    told.current = pending
  }, [field, pending])
  useEffect(
    () => () => {
      for (const upload of field.uploads) upload.cancel()
      if (told.current) field.options.onPendingUploadsChange?.(0)
      told.current = 0
    },
    [field],
  )
}
