import { MdEditor } from 'mdinput/editor'
import 'mdinput/styles.css'

export default function Editor({ theme }) {
  return <MdEditor mode="split" theme={theme} />
}
