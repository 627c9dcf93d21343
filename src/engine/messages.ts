import type { Range } from '../document/position.js';

export interface Fix {
  range: Range;
  text: string;
}

export interface Suggestion {
  messageId?: string;
  desc: string;
  fix: Fix;
}

/** 1 is a warning, 2 an error. */
export type Severity = 1 | 2;

/** One finding, in ESLint's shape. Lines and columns start at 1, and the end is exclusive. */
export interface Message {
  /** Null when no rule is behind the message: a file that cannot be linted, an unused directive. */
  ruleId: string | null;
  severity: Severity;
  message: string;
  messageId?: string;
  line: number;
  column: number;
  endLine?: number;
  endColumn?: number;
  fatal?: true;
  fix?: Fix;
  suggestions?: Suggestion[];
}

export interface SuppressedMessage extends Message {
  suppressions: { kind: 'directive' | 'baseline'; justification: string }[];
}

export interface Findings {
  messages: Message[];
  suppressedMessages: SuppressedMessage[];
}

/** What linting one file gave, in ESLint's shape. */
export interface LintResult extends Findings {
  filePath: string;
  errorCount: number;
  fatalErrorCount: number;
  warningCount: number;
  fixableErrorCount: number;
  fixableWarningCount: number;
  /** The fixed text, when fixing changed it. It keeps a byte order mark. */
  output?: string;
  /** The text, when there are problems and no `output`. */
  source?: string;
  usedDeprecatedRules: never[];
}

export function fatalMessage(message: string, line = 1, column = 1): Message {
  return { ruleId: null, fatal: true, severity: 2, message, line, column };
}

export function byPosition(a: Message, b: Message): number {
  return a.line - b.line || a.column - b.column;
}

/** Adds the counts to a file's findings. */
export function toResult(
  filePath: string,
  { messages, suppressedMessages }: Findings,
  { source, output }: { source?: string; output?: string } = {},
): LintResult {
  const errors = messages.filter((message) => message.severity === 2);
  const warnings = messages.filter((message) => message.severity === 1);
  return {
    filePath,
    messages,
    suppressedMessages,
    errorCount: errors.length,
    fatalErrorCount: errors.filter((message) => message.fatal).length,
    warningCount: warnings.length,
    fixableErrorCount: errors.filter((message) => message.fix).length,
    fixableWarningCount: warnings.filter((message) => message.fix).length,
    ...(output !== undefined ? { output } : messages.length > 0 && source !== undefined ? { source } : {}),
    usedDeprecatedRules: [],
  };
}
