import { icon } from '@mdinput/ui'

export const icons = {
  outline: icon('M3.5 5h13M7 10h9.5m-6 5h6'),
  cheatSheet: icon(
    'M10 3a7 7 0 1 0 .01 0M7.9 8.2a2.1 2.1 0 1 1 3.2 1.8c-.7.4-1.1.7-1.1 1.3m0 2.4v.01',
  ),
  fullScreen: icon('M4 8V4h4m4 0h4v4m0 4v4h-4m-4 0H4v-4'),
  exitFullScreen: icon('M8 4v4H4m12 0h-4V4m0 12v-4h4M4 12h4v4'),
  close: icon('m6 6 8 8m0-8-8 8'),
}
