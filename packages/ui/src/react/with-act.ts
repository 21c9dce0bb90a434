import { inAct } from '@mdinput/dom'
import * as React from 'react'

/** Wraps a render from a timer or a promise, which spares an app's tests an `act` warning. */
export const withAct = (render: () => void): void => inAct(React, render)
