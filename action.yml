name: mdproof
description: Find Markdown that will render wrongly, and show it as annotations or in code scanning
branding:
  icon: check-circle
  color: blue

inputs:
  paths:
    description: Files, folders or globs to lint, one on each line
    default: .
  args:
    description: More options, separated by white space, such as `--max-warnings 0`
    default: ''
  sarif-file:
    description: Also write a SARIF log to this path, which is relative to the workspace
    default: ''
  working-directory:
    description: The folder to run in
    default: .

runs:
  using: composite
  steps:
    - name: Build mdproof
      shell: bash
      working-directory: ${{ github.action_path }}
      run: |
        npm ci --include=dev --ignore-scripts --no-audit --no-fund
        node scripts/build.mjs --no-types

    # The inputs go through the environment, so the shell never reads them as code.
    - name: Run mdproof
      shell: bash
      working-directory: ${{ inputs.working-directory }}
      env:
        INPUT_PATHS: ${{ inputs.paths }}
        INPUT_ARGS: ${{ inputs.args }}
        INPUT_SARIF_FILE: ${{ inputs.sarif-file }}
      run: |
        args=() paths=()
        read -r -d '' -a args <<< "$INPUT_ARGS" || true
        while read -r path; do [[ -z $path ]] || paths+=("$path"); done <<< "$INPUT_PATHS"
        lint() { node "$GITHUB_ACTION_PATH/dist/cli.js" "${args[@]}" "$@" -- "${paths[@]}"; }

        if [[ -n $INPUT_SARIF_FILE ]]; then
          [[ $INPUT_SARIF_FILE == /* || $INPUT_SARIF_FILE == ?:* ]] || INPUT_SARIF_FILE=$GITHUB_WORKSPACE/$INPUT_SARIF_FILE
          # Exit code 1 means problems, which the run below reports.
          lint --format sarif --output-file "$INPUT_SARIF_FILE" || [[ $? == 1 ]] || exit 2
        fi
        lint --format github
