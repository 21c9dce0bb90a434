import type { Uploader } from 'mdinput'

/** Posts each file to `endpoint`. XMLHttpRequest, because fetch reports no upload progress. */
export const uploadTo =
  (endpoint: string): Uploader =>
  (file, { signal, onProgress }) =>
    new Promise((resolve, reject) => {
      const url = new URL(endpoint, location.href)
      url.searchParams.set('name', file.name)
      const request = new XMLHttpRequest()
      request.open('POST', url)
      request.responseType = 'json'
      request.upload.onprogress = ({ loaded, total }) => onProgress(loaded / total)
      request.onload = () => {
        const { response, status } = request
        if (status < 300 && response?.url) resolve({ url: response.url })
        else reject(new Error(response?.error ?? `The server answered ${status}.`))
      }
      request.onerror = () => reject(new Error('The server could not be reached.'))
      request.onabort = () => reject(signal.reason)
      signal.addEventListener('abort', () => request.abort())
      request.send(file)
    })
