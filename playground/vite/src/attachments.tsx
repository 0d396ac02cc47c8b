import { type ReactNode, useState } from 'react'
import { client, type Task } from './api.ts'
import { Failure } from './failure.tsx'

const kilobytes = new Intl.NumberFormat('en', { style: 'unit', unit: 'kilobyte', maximumFractionDigits: 1 })

function save(blob: Blob, name: string): void {
  const link = Object.assign(document.createElement('a'), { href: URL.createObjectURL(blob), download: name })
  link.click()
  URL.revokeObjectURL(link.href)
}

export function Attachments({ task }: { task: Task }): ReactNode {
  // The document says multipart, so a plain object with a File is all that the call needs.
  const upload = client.useMutation('post', 'uploadAttachment', { invalidates: [client.tagFilter('tasks')] })
  const download = client.useMutation('get', 'downloadAttachment')
  const [sent, setSent] = useState(0)

  return (
    <>
      <h2>Files</h2>
      <ul className="files">
        {task.attachments.map(({ id, name, size }) => (
          <li key={id}>
            <button
              type="button"
              className="title"
              onClick={() =>
                download.mutate({ params: { attachmentId: id } }, { onSuccess: (blob) => save(blob, name) })
              }
            >
              {name}
            </button>
            <span className="note">{kilobytes.format(size / 1000)}</span>
          </li>
        ))}
      </ul>
      <input
        type="file"
        aria-label="Attach a file"
        disabled={upload.isPending}
        onChange={({ target }) => {
          const file = target.files?.[0]
          if (!file) return
          setSent(0)
          upload.mutate({
            params: { taskId: task.id },
            body: { file },
            onUploadProgress: ({ loaded, total }) => setSent(loaded / total),
          })
          target.value = ''
        }}
      />
      {upload.isPending && <progress aria-label="Upload" value={sent} />}
      <Failure error={upload.error ?? download.error} />
    </>
  )
}
