/** Pictures that cannot hold a script, as an SVG can. */
export const RASTER_DATA = /^data:image\/(?:png|jpe?g|gif|webp|avif|bmp)[;,]/i

/** Whether following or loading `url` could run code. Browsers skip control characters in it. */
export const isUnsafeUrl = (url: string): boolean =>
  /^(?:javascript|vbscript|data|file):/i.test(url.replace(/[\0- ]/g, ''))
