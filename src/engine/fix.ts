import { byRange } from '../document/position.js';
import { BYTE_ORDER_MARK, lint, withoutByteOrderMark } from './lint.js';
import type { Findings, Fix, Message } from './messages.js';
import type { LintSettings } from './settings.js';

const MAX_PASSES = 10;

export interface FixOutcome extends Findings {
  /** The fixed text, with the source's byte order mark. Undefined when nothing changed. */
  output?: string;
}

/** Applies the fixes that neither overlap nor touch an earlier one. The others wait for the next pass. */
export function applyFixes(text: string, fixes: readonly Fix[]): string {
  let output = '';
  let end = -1;
  for (const { range, text: replacement } of fixes.toSorted(byRange)) {
    if (range[0] <= end) continue;
    output += text.slice(Math.max(end, 0), range[0]) + replacement;
    end = range[1];
  }
  return output + text.slice(Math.max(end, 0));
}

/** Fixes in passes. The findings are those of the fixed text. After a fatal message in any pass, nothing is fixed. */
export function lintAndFix(
  source: string,
  settings: LintSettings,
  shouldFix: (message: Message) => boolean = () => true,
): FixOutcome {
  const mark = source.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : '';
  const original = withoutByteOrderMark(source);
  const first = lint(source, settings);
  const seen = new Set([original]);
  let text = original;
  let findings = first;
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    const fixes = findings.messages.filter(shouldFix).flatMap((message) => message.fix ?? []);
    const fixed = fixes.length > 0 ? applyFixes(text, fixes) : text;
    if (fixed === text) break;
    if (seen.has(fixed)) return withCircleWarning(first, findings);
    seen.add(fixed);
    text = fixed;
    findings = lint(mark + text, settings);
    if (findings.messages.some((message) => message.fatal)) return findings;
  }
  return text === original ? findings : { ...findings, output: mark + text };
}

/** No state in a circle is better than another, so the text stays as the author left it. */
function withCircleWarning(first: Findings, last: Findings): Findings {
  const ruleIds = new Set([...first.messages, ...last.messages].flatMap(({ ruleId, fix }) => (fix ? ruleId : [])));
  const message = `Fixes undo each other (${[...ruleIds].join(', ')}), so none was applied.`;
  return { ...first, messages: [{ ruleId: null, severity: 1, message, line: 1, column: 1 }, ...first.messages] };
}
