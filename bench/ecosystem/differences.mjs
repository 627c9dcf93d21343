const SEVERITIES = { 1: 'warning', 2: 'error' };

/** The findings of a JSON report, each with what its fix would make of the lines that it touches. */
export function findingsOf(results, nameOf, read) {
  return results.flatMap(({ filePath, messages }) => {
    const text = messages.length > 0 ? read(filePath) : '';
    const lines = text.split(/\r\n?|\n/);
    return messages.map(({ ruleId, messageId, line, column, severity, message, fix }) => ({
      rule: ruleId ?? '(no rule)',
      place: `${nameOf(filePath)}:${line}:${column}`,
      messageId,
      says: `${SEVERITIES[severity]}: ${message}`,
      source: lines[line - 1] ?? '',
      fix: fix && effectOf(fix, text),
    }));
  });
}

/** Two fixes with other ranges can give the same text, so they are compared by the lines that change. */
function effectOf({ range: [start, end], text }, source) {
  const from = start === 0 ? 0 : source.lastIndexOf('\n', start - 1) + 1;
  const lineEnd = source.indexOf('\n', end);
  const to = lineEnd < 0 ? source.length : lineEnd;
  const removed = source.slice(from, to).split('\n');
  const added = (source.slice(from, start) + text + source.slice(end, to)).split('\n');
  const dropShared = (at, drop) => {
    while (removed.length > 0 && added.length > 0 && removed.at(at) === added.at(at)) [removed, added].forEach(drop);
  };
  dropShared(0, (lines) => lines.shift());
  dropShared(-1, (lines) => lines.pop());
  return [...removed.map((line) => `-${line}`), ...added.map((line) => `+${line}`)].join('\n');
}

/** Pairs the findings of two builds by rule and place, and keeps the pairs that differ. One side may be missing. */
export function differencesBetween(before, after) {
  const keyOf = ({ rule, place, messageId }) => `${rule} ${place} ${messageId}`;
  const unpaired = new Map();
  for (const finding of before) unpaired.set(keyOf(finding), [...(unpaired.get(keyOf(finding)) ?? []), finding]);
  const pairs = after.map((now) => ({ was: unpaired.get(keyOf(now))?.shift(), now }));
  return [...pairs, ...[...unpaired.values()].flat().map((was) => ({ was }))]
    .filter(({ was, now }) => was?.says !== now?.says || was?.fix !== now?.fix)
    .map(({ was, now }) => {
      const kind = !was ? 'new' : !now ? 'gone' : was.fix !== now.fix ? 'other fix' : 'other message';
      return { kind, was, now };
    });
}

/** A page's text must not steer the terminal. */
const shown = (line) => line.replace(/[^\P{Cc}\t]/gu, '').slice(0, 200);

/** The differences by rule, the rule with the most first, and at most `limit` of each kind. */
export function describe(differences, limit) {
  const byRule = new Map();
  for (const difference of differences) {
    const { rule } = difference.now ?? difference.was;
    const kinds = byRule.get(rule) ?? byRule.set(rule, new Map()).get(rule);
    (kinds.get(difference.kind) ?? kinds.set(difference.kind, []).get(difference.kind)).push(difference);
  }
  const total = (kinds) => [...kinds.values()].flat().length;
  return [...byRule]
    .sort(([, a], [, b]) => total(b) - total(a))
    .flatMap(([rule, kinds]) => [
      `${rule}: ${[...kinds].map(([kind, all]) => `${all.length} ${kind}`).join(', ')}`,
      ...[...kinds.values()].flatMap((all) => all.slice(0, limit).flatMap(linesOf)),
      '',
    ])
    .map(shown);
}

function linesOf({ kind, was, now }) {
  const { place, source } = now ?? was;
  const side = (label, finding) =>
    finding
      ? [`    ${label} ${finding.says}`, ...(finding.fix?.split('\n') ?? []).map((line) => `        ${line}`)]
      : [];
  return [`  ${kind}  ${place}`, `    | ${source}`, ...side('was', was), ...side('now', now)];
}
