import { type ApiObject, unwrap } from '@specwire/fetch'
import type { GetServerSideProps } from 'next'
import type { ReactNode } from 'react'
import { api } from '../lib/api'

interface Props {
  users: ApiObject['User'][]
}

export const getServerSideProps: GetServerSideProps<Props> = async () => ({
  props: { users: unwrap(await api.get('listUsers')) },
})

export default function Users({ users }: Props): ReactNode {
  return <p>{users.map(({ name }) => name).join(', ')}</p>
}
