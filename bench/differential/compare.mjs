const MAX_FIX_PASSES = 10;

/** Runs both linters on a page. A finding is a line and a rule, however often it is reported there. */
export function compareFindings({ markdownlint, preset }, { text, config }) {
  const results = [markdownlint, preset].map(({ run }) => run(text, config));
  if (results[0].threw) return { shared: [], disagreements: [], threw: true };
  const [theirs, ours] = results.map(
    ({ findings }) => new Map(findings.map((finding) => [`${finding.line} ${finding.rule}`, finding])),
  );
  const only = (these, others, side) =>
    [...these].filter(([key]) => !others.has(key)).map(([, finding]) => ({ ...finding, side }));
  return {
    shared: [...theirs].filter(([key]) => ours.has(key)).map(([, finding]) => finding),
    disagreements: [...only(theirs, ours, 'markdownlint'), ...only(ours, theirs, 'mdproof')].sort(
      (a, b) => a.line - b.line,
    ),
  };
}

/** The two fixed texts, or undefined when they are the same. Each linter fixes until it has nothing to change. */
export function compareFixes({ markdownlint, preset }, { text, config }) {
  const [theirs, ours] = [markdownlint, preset].map(({ run }) => {
    let current = text;
    for (let pass = 0; pass < MAX_FIX_PASSES; pass++) {
      const fixed = run(current, config).fix();
      if (fixed === current) break;
      current = fixed;
    }
    return current;
  });
  return theirs === ours ? undefined : { theirs, ours };
}

/** Drops lines, and then words, for as long as the text still shows the difference. */
export function shrink(text, stillDiffers) {
  let smallest = text;
  for (const boundary of [/(?<=\n)/, /(?<= )/]) {
    let pieces = smallest.split(boundary);
    for (let size = Math.ceil(pieces.length / 2); size >= 1; size = size === 1 ? 0 : Math.ceil(size / 2)) {
      for (let at = pieces.length - size; at >= 0; at -= size) {
        const fewer = pieces.toSpliced(at, size);
        if (stillDiffers(fewer.join(''))) pieces = fewer;
      }
    }
    smallest = pieces.join('');
  }
  return smallest;
}

/** Counts findings by rule. */
export class Tally {
  #byRule = new Map();

  add(rule, column) {
    const row = this.#byRule.get(rule) ?? { both: 0, markdownlint: 0, mdproof: 0 };
    row[column]++;
    this.#byRule.set(rule, row);
  }

  /** A row for each rule and a last one for all. Agreement is the share of all findings that both linters make. */
  get rows() {
    const rows = [...this.#byRule]
      .map(([rule, row]) => ({ rule, ...row }))
      .sort((a, b) => a.rule.localeCompare(b.rule));
    const sum = (column) => rows.reduce((total, row) => total + row[column], 0);
    rows.push({ rule: 'all', both: sum('both'), markdownlint: sum('markdownlint'), mdproof: sum('mdproof') });
    return rows.map((row) => {
      const findings = row.both + row.markdownlint + row.mdproof;
      return { ...row, agreement: findings === 0 ? 100 : (100 * row.both) / findings };
    });
  }
}
