import { toResult, type Message } from '../../src/engine/messages.js';

export function problem(fields: Partial<Message> = {}): Message {
  return { ruleId: 'a-rule', severity: 2, message: 'Bad.', line: 3, column: 1, endLine: 3, endColumn: 5, ...fields };
}

export function result(filePath: string, ...messages: Message[]) {
  return toResult(filePath, { messages, suppressedMessages: [] });
}

export const FIX = { range: [9, 10], text: '\n' } as const;
