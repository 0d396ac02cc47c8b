import { Passed } from './passed'

export default function Page() {
  return <Passed op="listTasks" />
}
