import { DiagnosticSeverity, type Diagnostic } from 'vscode-languageserver';
import type { Message } from '../engine/messages.js';
import type { Checked, Unchecked } from './workspace.js';

export interface Presentation {
  /** The page of a built-in rule. */
  readonly ruleDocsUrl: (ruleId: string) => string | undefined;
  readonly errorsOnly: boolean;
}

export interface Finding {
  readonly message: Message;
  readonly diagnostic: Diagnostic;
}

export function findingsOf(result: Checked | Unchecked, { ruleDocsUrl, errorsOnly }: Presentation): Finding[] {
  if (result.state !== 'checked') return [];
  const { page, settings, outcome } = result;
  const urlOf = (ruleId: string): string | undefined =>
    settings.rules.find(({ id }) => id === ruleId)?.rule.meta?.docs?.url ?? ruleDocsUrl(ruleId);
  const shown = outcome.result.messages.filter(({ severity }) => severity === 2 || !errorsOnly);
  return shown.map((message) => {
    const { ruleId, severity, line, column, endLine = line, endColumn = column } = message;
    const href = ruleId === null ? undefined : urlOf(ruleId);
    const diagnostic: Diagnostic = {
      range: { start: page.positionOf(line, column), end: page.positionOf(endLine, endColumn) },
      severity: severity === 2 ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
      source: 'mdproof',
      code: ruleId ?? undefined,
      codeDescription: typeof href === 'string' ? { href } : undefined,
      message: message.message,
    };
    return { message, diagnostic };
  });
}
