import { pathToFileURL } from 'node:url';
import type { Position } from 'vscode-languageserver';
import { findAnchors, type Anchor } from '../document/anchors/page-ids.js';
import { Document } from '../document/document.js';
import type { PageEnvironment } from '../engine/settings.js';
import type { PageGuide } from '../site/index.js';
import { OPEN_STYLE } from '../site/links/anchor-styles.js';
import { Page } from './page.js';
import type { Address } from './references.js';
import type { Checked, Workspace } from './workspace.js';

/** A place on a page, with all that is known around it. */
export interface Cursor {
  readonly page: Page;
  readonly document: Document;
  readonly offset: number;
  readonly environment: PageEnvironment;
  readonly guide: PageGuide | undefined;
  /** Those that the config declares. */
  readonly shortcodeNames: readonly string[];
}

export async function cursorAt(
  position: Position,
  checked: Checked,
  workspace: Workspace,
): Promise<Cursor | undefined> {
  const { page, settings, outcome } = checked;
  // A page that is past a limit cannot be read.
  if (!outcome.coverage) return undefined;
  const environment = await workspace.environmentOf(page);
  return {
    page,
    document: new Document(page.text, environment.dialect),
    offset: page.offsetAt(position),
    environment,
    guide: await workspace.guideOf(checked),
    shortcodeNames: Object.keys(settings.shortcodes),
  };
}

/** What an address leads to. A file that is no page has no anchors. */
export function follow(address: Address, cursor: Cursor): { page: Page; anchors: readonly Anchor[] } | undefined {
  const { page, document, environment, guide } = cursor;
  const file = address.path === '' ? page.path : guide?.links.fileOf(address);
  if (file === undefined) return undefined;
  if (file === page.path) {
    const [target] = environment.targets;
    const style = target && environment.site.links.anchorStyle(target.name);
    return { page, anchors: findAnchors(document, style ?? OPEN_STYLE) };
  }
  const { text = '', anchors = [] } = guide?.links.read(file) ?? {};
  return { page: new Page(pathToFileURL(file).href, text), anchors };
}
