'use client'
import type { ReactElement } from 'react'
import type { Host } from '../host/feature'
import { Menu, type MenuProps } from './menu'
import { Tooltip, type Tip } from './tooltip'

type Props = { host: Host; menu?: MenuProps; tip?: Tip; closeTip: () => void }

/** A toolbar's open menu, or else its tooltip. */
export function View({ menu, tip, closeTip }: Props): ReactElement | undefined {
  return menu ? <Menu {...menu} /> : tip && <Tooltip tip={tip} close={closeTip} />
}
