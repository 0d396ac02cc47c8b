import { viewerPackage } from './viewer.ts'

const styles = `
body { margin: 0; background: #fff; color: #3b4151; font-family: system-ui, sans-serif }
header { position: sticky; top: 0; z-index: 10 }
header > * { margin: 0; padding: 10px 20px; overflow-wrap: anywhere }
label { display: flex; gap: 12px; align-items: center; background: #f1f3f5 }
select { min-width: 0; padding: 4px; font: inherit }
[role=alert] { background: #fff3cd; white-space: pre-wrap }
[hidden] { display: none }
article { max-width: 40em; margin: 3em auto; padding: 0 20px; line-height: 1.5 }
article pre { padding: 12px; background: #f1f3f5; white-space: pre-wrap }
.swagger-ui .info { margin: 28px 0 }
.swagger-ui .auth-container :is(input, select, label, .authorize) { display: none }
@media (max-width: 640px) { .swagger-ui .opblock .opblock-summary-operation-id { display: none } }
`

function page(head: string, body: string): string {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>API reference</title>
<link rel="icon" href="data:,">
${head}
<style>${styles}</style>
${body}
</html>
`
}

/** No text of a document is put in it here. The script adds each as text. */
export const referencePage: string = page(
  `<link rel="stylesheet" href="swagger-ui.css">
<script defer src="swagger-ui-bundle.js"></script>
<script defer src="page.js"></script>`,
  `<header>
<label id="documents" hidden>Document <select></select></label>
<p role="alert" hidden></p>
</header>
<main></main>`,
)

export const installPage: string = page(
  '',
  `<article>
<h1>API reference</h1>
<p>This page shows your OpenAPI documents, and follows each save. It needs Swagger UI, which is an optional install:</p>
<pre>npm install --save-dev ${viewerPackage}</pre>
<p>Then reload this page. Nothing of it goes into your build.</p>
</article>`,
)
