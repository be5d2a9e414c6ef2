# The types rest on when the compiler defers a type, which no release promises. This gives early warning of a change.
name: TypeScript nightly

on:
  schedule:
    - cron: "17 5 * * 1"
  workflow_dispatch:
    inputs:
      version:
        description: A version or tag of the typescript package
        default: next

permissions:
  contents: read

jobs:
  types:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 24
          cache: npm
      - run: npm ci
      - run: npm install --prefix .scratch/typescript "typescript@$VERSION"
        env:
          VERSION: ${{ inputs.version || 'next' }}
      - run: npx vitest run --project types
        env:
          TYPESCRIPT: .scratch/typescript/node_modules/typescript
