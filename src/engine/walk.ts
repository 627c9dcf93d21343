import type { Document } from '../document/document.js';
import { NODE_TYPES, type Node, type Token } from '../document/nodes.js';
import type { DocumentItems } from './rule.js';
import { triggeredSections, type Trigger } from './triggers.js';

export type Listener = (item: never) => void;

/** One rule's visitors, and the triggers that choose the sections for its node and token visitors. */
export interface Subscriber {
  readonly listeners: readonly { readonly key: string; readonly listener: Listener }[];
  readonly triggers: readonly Trigger[] | undefined;
}

type ListenersByKey = Map<string, Listener[]>;

const ITEM_LISTS: { [Key in keyof DocumentItems]: (document: Document) => readonly DocumentItems[Key][] } = {
  shortcode: (document) => document.shortcodes,
  templateTag: (document) => document.templateTags,
  colonBlock: (document) => document.colonBlocks,
  directive: (document) => document.directives,
  include: (document) => document.includes,
  interpolation: (document) => document.interpolations,
  attributeBraces: (document) => document.attributeBraces,
  comment: (document) => document.comments,
  htmlTag: (document) => document.htmlTags,
  htmlElement: (document) => document.htmlElements,
  mdxEsm: (document) => document.mdx.esm,
  mdxExpression: (document) => document.mdx.expressions,
  jsxTag: (document) => document.mdx.tags,
  jsxElement: (document) => document.mdx.elements,
};

const TOKEN_PREFIX = 'token:';

const KEYS_WITHOUT_TREE = new Set(['root', 'root:exit', ...Object.keys(ITEM_LISTS)]);
const ITEM_ENTRIES = Object.entries(ITEM_LISTS).map(([key, itemsOf]) => ({ key, itemsOf }));

const needsTree = (key: string): boolean => !KEYS_WITHOUT_TREE.has(key);

export function isVisitorKey(key: string): boolean {
  return !needsTree(key) || NODE_TYPES.has(key.replace(/:exit$/, '')) || key.startsWith(TOKEN_PREFIX);
}

/**
 * Calls the visitors of all rules in one walk: `root`, each section's nodes and then its tokens, the items beside the
 * tree, and `root:exit`. A section that no visitor asks for is not parsed.
 */
export function walk(document: Document, subscribers: readonly Subscriber[]): void {
  const everyListener = groupByKey(subscribers);
  emit(everyListener.get('root'), document.root);

  const treeSubscribers = subscribers.filter(({ listeners }) => listeners.some(({ key }) => needsTree(key)));
  if (treeSubscribers.length > 0) walkSections(document, treeSubscribers);

  for (const { key, itemsOf } of ITEM_ENTRIES) {
    const listeners = everyListener.get(key);
    if (listeners) for (const item of itemsOf(document)) emit(listeners, item);
  }
  emit(everyListener.get('root:exit'), document.root);
}

function walkSections(document: Document, subscribers: readonly Subscriber[]): void {
  const wanted = subscribers.map(({ triggers }) => triggers && triggeredSections(document, triggers));
  for (const section of document.sections) {
    const interested = subscribers.filter((_, at) => wanted[at]?.has(section) ?? true);
    if (interested.length === 0) continue;
    const listeners = groupByKey(interested);
    const keys = [...listeners.keys()].filter(needsTree);
    if (keys.some((key) => !key.startsWith(TOKEN_PREFIX))) walkNodes(section.nodes, listeners);
    if (keys.some((key) => key.startsWith(TOKEN_PREFIX))) walkTokens(section.tokens, listeners);
  }
}

function walkNodes(nodes: readonly Node[], listeners: ListenersByKey): void {
  for (const node of nodes) {
    emit(listeners.get(node.type), node);
    if ('children' in node) walkNodes(node.children, listeners);
    emit(listeners.get(`${node.type}:exit`), node);
  }
}

function walkTokens(tokens: readonly Token[], listeners: ListenersByKey): void {
  for (const token of tokens) {
    emit(listeners.get(TOKEN_PREFIX + token.type), token);
    walkTokens(token.children, listeners);
  }
}

function groupByKey(subscribers: readonly Subscriber[]): ListenersByKey {
  const grouped: ListenersByKey = new Map();
  for (const { listeners } of subscribers) {
    for (const { key, listener } of listeners) {
      const group = grouped.get(key);
      if (group) group.push(listener);
      else grouped.set(key, [listener]);
    }
  }
  return grouped;
}

function emit(listeners: readonly Listener[] | undefined, item: unknown): void {
  if (listeners) for (const listener of listeners) listener(item as never);
}
