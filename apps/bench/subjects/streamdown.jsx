import { Streamdown } from 'streamdown'

export default {
  Field: ({ value }) => <Streamdown className="fill scrolls">{value}</Streamdown>,
}
