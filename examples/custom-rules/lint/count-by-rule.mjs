/** @type {import('mdproof').Formatter} */
export default function countByRule(results) {
  const counts = new Map();
  for (const { ruleId } of results.flatMap((result) => result.messages)) {
    counts.set(ruleId, (counts.get(ruleId) ?? 0) + 1);
  }
  return [...counts].map(([ruleId, count]) => `${count} ${ruleId ?? 'other'}\n`).join('');
}
