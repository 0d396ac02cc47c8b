import { zodResolver } from '@hookform/resolvers/zod'
import { createApi, fieldErrors } from '@specwire/fetch'
import { useState } from 'react'
import { createRoot } from 'react-dom/client'
import { useForm } from 'react-hook-form'
import { createTaskBody } from './df/zod/request.mjs'

const api = createApi(import.meta.env.BOARD_URL)
const resolver = zodResolver(createTaskBody.pick({ title: true }))

function NewTask() {
  const [saved, setSaved] = useState('')
  const { register, handleSubmit, setError, formState } = useForm({ resolver })
  async function save(body) {
    const { data, error } = await api.post('createTask', { body })
    if (data) setSaved(`${data.title} ${data.createdAt instanceof Date}`)
    for (const [name, [message]] of Object.entries(fieldErrors(error))) setError(name, { type: 'server', message })
  }
  return (
    <form onSubmit={handleSubmit(save)}>
      <input {...register('title')} />
      <p>{formState.errors.title?.type}</p>
      <p>{saved}</p>
    </form>
  )
}

createRoot(document.querySelector('main')).render(<NewTask />)
