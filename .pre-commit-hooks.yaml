# One process for all files, so that a site is read once and there is one summary.
- id: mdproof
  name: mdproof
  description: Find Markdown that will render wrongly
  entry: mdproof --hook
  language: node
  types_or: [markdown, mdx]
  require_serial: true

- id: mdproof-fix
  name: mdproof --fix
  description: Mend Markdown that will render wrongly
  entry: mdproof --hook --fix
  language: node
  types_or: [markdown, mdx]
  require_serial: true
