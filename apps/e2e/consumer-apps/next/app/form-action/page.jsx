import { MdInput } from 'mdinput'
import { redirect } from 'next/navigation'

export default function Page() {
  async function save(form) {
    'use server'
    redirect(`/form-action?${new URLSearchParams({ saved: form.get('body') })}`)
  }
  return (
    <form action={save}>
      <MdInput name="body" aria-label="Post" defaultValue="# Hello" />
      <button id="save">Save</button>
    </form>
  )
}
