import { label, type Host } from '@mdinput/ui'
import type { UploadOptions } from './types'

const accepts = (accept: string, { name, type }: File): boolean =>
  accept
    .toLowerCase()
    .split(',')
    .map((rule) => rule.trim())
    .some((rule) => {
      if (rule.startsWith('.')) return name.toLowerCase().endsWith(rule)
      return (
        rule === '*/*' ||
        (rule.endsWith('/*') ? type.startsWith(rule.slice(0, -1)) : rule !== '' && type === rule)
      )
    })

const readable = (bytes: number): string => {
  // A limit of 5 × 1024 × 1024 is meant as "5 MB" just as 5,000,000 is.
  const base = bytes % 1024 === 0 && bytes % 1000 !== 0 ? 1024 : 1000
  const power = Math.min(3, Math.max(0, Math.floor(Math.log(bytes) / Math.log(base) + 1e-9)))
  return `${Number((bytes / base ** power).toFixed(1))} ${['B', 'kB', 'MB', 'GB'][power]}`
}

/** Why a file may not be uploaded, if there is a reason. */
export const refusalOf = (
  file: File,
  { accept, maxFileSize, labels }: Host<UploadOptions>['options'],
): string | undefined => {
  if (accept && !accepts(accept, file)) return label(labels, 'uploadWrongType', { accept })
  if (maxFileSize !== undefined && file.size > maxFileSize) {
    return label(labels, 'uploadTooLarge', { max: readable(maxFileSize) })
  }
  return undefined
}
