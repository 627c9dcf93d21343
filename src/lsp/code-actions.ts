import { CodeActionKind, type CodeAction, type CodeActionParams, type Range } from 'vscode-languageserver';
import { Document } from '../document/document.js';
import { applyFixes } from '../engine/fix.js';
import type { Fix, Message } from '../engine/messages.js';
import type { Outcome } from '../run/outcome.js';
import type { Finding } from './diagnostics.js';
import { waysToDisable, type Disabling } from './disable-comments.js';
import { fixAll } from './fix-all.js';
import type { Checked, Workspace } from './workspace.js';

export const FIX_ALL = `${CodeActionKind.SourceFixAll}.mdproof`;

/** Each takes a lint or more, and a selection may hold the whole page. */
const MOST_DISABLINGS = 5;

export async function codeActions(
  { range, context: { only } }: CodeActionParams,
  findings: readonly Finding[],
  checked: Checked,
  workspace: Workspace,
): Promise<CodeAction[]> {
  const isWanted = (kind: string): boolean => only?.some((each) => `${kind}.`.startsWith(`${each}.`)) ?? true;
  const here = findings.filter(({ diagnostic }) => sharesLine(diagnostic.range, range));
  const actions = isWanted(CodeActionKind.QuickFix) ? await quickFixes(here, checked, workspace) : [];
  // Editors ask at each move of the cursor, and fixing takes several lints.
  const edits = isWanted(FIX_ALL) && (only || here.length > 0) ? await fixAll(checked, workspace) : [];
  if (edits.length === 0) return actions;
  const edit = { changes: { [checked.page.uri]: edits } };
  return [...actions, { title: 'Fix all that mdproof can fix', kind: FIX_ALL, edit }];
}

const sharesLine = (a: Range, b: Range): boolean => a.start.line <= b.end.line && b.start.line <= a.end.line;

async function quickFixes(findings: readonly Finding[], checked: Checked, workspace: Workspace): Promise<CodeAction[]> {
  const { page } = checked;
  const action = (title: string, { diagnostic }: Finding, fixes: readonly Fix[]): CodeAction => ({
    title,
    kind: CodeActionKind.QuickFix,
    diagnostics: [diagnostic],
    edit: { changes: { [page.uri]: fixes.map((fix) => page.editOf(fix)) } },
  });
  const mends = findings.flatMap((finding) => {
    const { ruleId, fix, suggestions = [] } = finding.message;
    return [
      ...(fix ? [{ ...action(`Fix this ${ruleId ?? 'mdproof'} problem`, finding, [fix]), isPreferred: true }] : []),
      ...suggestions.map((suggestion) => action(suggestion.desc, finding, [suggestion.fix])),
    ];
  });

  const byRuleAndLine = new Map(findings.map((each) => [`${each.message.ruleId ?? ''} ${each.message.line}`, each]));
  const disablings: CodeAction[] = [];
  for (const finding of [...byRuleAndLine.values()].slice(0, MOST_DISABLINGS)) {
    const { ruleId, line } = finding.message;
    if (ruleId === null) continue;
    const way = await workingWayToDisable(ruleId, line, checked, workspace);
    if (way) disablings.push(action(`Disable ${ruleId} for this ${way.scope}`, finding, way.fixes));
  }
  return [...mends, ...disablings];
}

/** The first comment that hides the finding and brings no fault of its own. */
async function workingWayToDisable(
  ruleId: string,
  lineNumber: number,
  { page, settings, outcome }: Checked,
  workspace: Workspace,
): Promise<Disabling | undefined> {
  const { dialect } = await workspace.environmentOf(page);
  const document = new Document(page.text, dialect);
  const line = document.lineAt(page.offsetAt({ line: lineNumber - 1, character: 0 }));
  const styleRules = new Set(settings.rules.flatMap(({ id, judgesRendering }) => (judgesRendering ? [] : id)));
  const isFault = (message: Message): boolean => !styleRules.has(message.ruleId ?? '');
  const faultsIn = ({ result }: Outcome): number =>
    [...result.messages, ...result.suppressedMessages].filter(isFault).length;
  const shownIn = ({ result }: Outcome): number => result.messages.filter((each) => each.ruleId === ruleId).length;
  for (const way of waysToDisable(document, line, ruleId)) {
    const after = await workspace.lint(page, applyFixes(page.text, way.fixes));
    if (after.coverage && shownIn(after) < shownIn(outcome) && faultsIn(after) <= faultsIn(outcome)) return way;
  }
  return undefined;
}
