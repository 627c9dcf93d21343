import { MessageType, ShowMessageNotification, type Connection } from 'vscode-languageserver';
import { messageOf } from '../files/errors.js';
import { findingsOf, type Presentation } from './diagnostics.js';
import type { PageListener } from './open-pages.js';
import { statusOf, type Checked, type Unchecked } from './workspace.js';

/** Tells the editor what has changed, and nothing twice. */
export class EditorView implements PageListener {
  readonly #connection: Connection;
  readonly #presentation: Presentation;
  /** As JSON, by URI. */
  readonly #shown = new Map<string, { readonly diagnostics: string; readonly status: string }>();
  #faults: ReadonlySet<string> = new Set();

  constructor(connection: Connection, presentation: Presentation) {
    this.#connection = connection;
    this.#presentation = presentation;
  }

  onResult(result: Checked | Unchecked): void {
    const { uri, version } = result.page;
    const diagnostics = findingsOf(result, this.#presentation).map(({ diagnostic }) => diagnostic);
    const status = statusOf(result);
    const before = this.#shown.get(uri);
    const now = { diagnostics: JSON.stringify([version, diagnostics]), status: JSON.stringify(status) };
    this.#shown.set(uri, now);
    if (now.status !== before?.status) void this.#connection.sendNotification('mdproof/status', status);
    if (now.diagnostics !== before?.diagnostics) void this.#connection.sendDiagnostics({ uri, version, diagnostics });
  }

  clear(uri: string): void {
    if (this.#shown.delete(uri)) void this.#connection.sendDiagnostics({ uri, diagnostics: [] });
  }

  onFaults(errors: readonly string[], warnings: readonly string[]): void {
    const faults = new Set([...errors, ...warnings]);
    for (const fault of faults) {
      if (this.#faults.has(fault)) continue;
      const type = errors.includes(fault) ? MessageType.Error : MessageType.Warning;
      void this.#connection.sendNotification(ShowMessageNotification.type, { type, message: `mdproof: ${fault}` });
    }
    this.#faults = faults;
  }

  onFailure(error: unknown): void {
    this.#connection.console.error(`Unexpected failure: ${messageOf(error)}`);
  }
}
