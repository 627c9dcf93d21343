/** An invalid case with one finding and a fix. */
export const mends = (name: string, code: string, output: string, more = {}) => ({
  name,
  code,
  output,
  errors: 1,
  ...more,
});

/** An invalid case with one finding, no fix, and a suggestion for each output. */
export const suggests = (name: string, code: string, outputs: Record<string, string>, more = {}) => ({
  name,
  code,
  errors: [
    { message: /./, suggestions: Object.entries(outputs).map(([messageId, output]) => ({ messageId, output })) },
  ],
  ...more,
});

export const leaves = (name: string, code: string, more = {}) => ({ name, code, ...more });
