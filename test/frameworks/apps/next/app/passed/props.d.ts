// Apart from the component, so that no module of the browser holds the name.
export interface Props {
  op: 'listTasks'
}
