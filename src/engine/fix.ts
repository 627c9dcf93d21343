import { byRange } from '../document/position.js';
import { BYTE_ORDER_MARK, lint, withoutByteOrderMark } from './lint.js';
import type { Findings, Fix, Message } from './messages.js';
import { Refusals, type LintedText } from './refusals.js';
import type { LintSettings } from './settings.js';

const MAX_PASSES = 10;

export interface FixOutcome extends Findings {
  /** The fixed text, with the source's byte order mark. Undefined when nothing changed. */
  output?: string;
  /** The findings on the source. Given with `output`. */
  unfixed?: Findings;
}

/** The fixes that neither overlap nor touch an earlier one, in order. The others wait for the next pass. */
function compatible(fixes: readonly Fix[]): Fix[] {
  const chosen: Fix[] = [];
  for (const fix of fixes.toSorted(byRange)) if (fix.range[0] > (chosen.at(-1)?.range[1] ?? -1)) chosen.push(fix);
  return chosen;
}

export function applyFixes(text: string, fixes: readonly Fix[]): string {
  let output = '';
  let end = 0;
  for (const { range, text: replacement } of compatible(fixes)) {
    output += text.slice(end, range[0]) + replacement;
    end = range[1];
  }
  return output + text.slice(end);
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
  const refusals = new Refusals(settings.rules);
  let page: LintedText = { text: original, findings: first };
  while (seen.size <= MAX_PASSES) {
    const fixes = compatible(page.findings.messages.filter(shouldFix).flatMap((message) => message.fix ?? []));
    const text = applyFixes(page.text, fixes);
    if (text === page.text) break;
    if (seen.has(text)) return withCircleWarning(first, page.findings);
    const next = { text, findings: lint(mark + text, settings) };
    if (next.findings.messages.some((message) => message.fatal)) return next.findings;
    if (!refusals.refusesAny(fixes, page, next)) {
      seen.add(text);
      page = next;
    }
    refusals.withdrawFrom(page);
  }
  return page.text === original ? page.findings : { ...page.findings, output: mark + page.text, unfixed: first };
}

/** No state in a circle is better than another, so the text stays as the author left it. */
function withCircleWarning(first: Findings, last: Findings): Findings {
  const ruleIds = new Set([...first.messages, ...last.messages].flatMap(({ ruleId, fix }) => (fix ? ruleId : [])));
  const message = `Fixes undo each other (${[...ruleIds].join(', ')}), so none was applied.`;
  return { ...first, messages: [{ ruleId: null, severity: 1, message, line: 1, column: 1 }, ...first.messages] };
}
