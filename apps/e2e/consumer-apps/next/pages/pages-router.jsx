import { Form } from '../form.jsx'

export const getServerSideProps = () => ({ props: {} })

export default function Page() {
  return <Form />
}
