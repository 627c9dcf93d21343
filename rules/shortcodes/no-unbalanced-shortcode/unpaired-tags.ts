import type { Document, Shortcode, ShortcodeTag, Site } from '../../../src/rule-api.js';
import { infoOf, isBroken } from '../shared/calls.js';
import { nearName } from '../shared/near-name.js';

/** One mistake in how tags pair up, though it may leave two tags without a partner. */
export type Imbalance =
  | { readonly kind: 'stray'; readonly tag: ShortcodeTag; readonly call?: undefined }
  | {
      readonly kind: 'unclosed' | 'closed' | 'selfClosed' | 'missingSlash' | 'otherName' | 'crossed';
      readonly tag: ShortcodeTag;
      readonly call: Shortcode;
    };

const MAX_SKIPPED = 50;

export function findImbalances(document: Document, site: Site): Imbalance[] {
  const { shortcodes, strayShortcodeTags } = document.templates;
  const found: Imbalance[] = [];
  // Only the templates could tell which call `{{< / >}}` closes, and the document pairs tags without them.
  const isPairingKnown = !shortcodes.some(({ close }) => close?.name === '');
  /** The calls that lack a closing tag and may need one, the latest last. */
  const waiting: Shortcode[] = [];
  const opened = new Set<string>();
  const needsClosing = (call: Shortcode): boolean => infoOf(call, site).isPaired === true;

  function visitCall(call: Shortcode): void {
    const { open, close } = call;
    const { isPaired } = infoOf(call, site);
    const last = waiting.at(-1);
    opened.add(call.name);
    if (isPaired === false) {
      if (close ?? open.selfClosing) found.push({ kind: close ? 'closed' : 'selfClosed', tag: close ?? open, call });
    } else if (close ?? open.selfClosing) {
      return;
    } else if (isPaired && last?.name === call.name && last.parent === call.parent && open.parameters.length === 0) {
      found.push({ kind: 'missingSlash', tag: open, call: waiting.pop() as Shortcode });
    } else {
      waiting.push(call);
    }
  }

  function visitStray(tag: ShortcodeTag): void {
    // A call of unknown kind may stand between a call that needs closing and its misnamed closing tag.
    const fits = (open: Shortcode): boolean => needsClosing(open) || nearName(tag.name, [open.name]) !== undefined;
    const candidates = waiting.slice(-MAX_SKIPPED).reverse();
    let skipped = candidates.findIndex(fits);
    // Hugo takes any name that was opened before, and closes the innermost call that has a body.
    if (skipped < 0 && opened.has(tag.name))
      skipped = candidates.findIndex(({ parent }) => !parent || parent.range[1] > tag.range[0]);
    const [call] = skipped < 0 ? [] : waiting.splice(-skipped - 1);
    const closerAbove = call?.name === tag.name ? call.parent?.close : undefined;
    if (call && closerAbove) {
      // Hugo closes the innermost call whatever the name, so two closing tags in a row may come in either order.
      const between = document.getText([closerAbove.range[1], tag.range[0]]);
      if (/\S/.test(between)) found.push({ kind: 'crossed', tag, call });
    } else if (call) {
      found.push({ kind: 'otherName', tag, call });
    } else {
      found.push({ kind: 'stray', tag });
    }
  }

  const items = [...(isPairingKnown ? shortcodes : []), ...strayShortcodeTags].sort((a, b) => a.range[0] - b.range[0]);
  for (const item of items) {
    if ('closing' in item) visitStray(item);
    else if (!isBroken(item)) visitCall(item);
  }
  const unclosed = waiting.filter(needsClosing).map((call) => ({ kind: 'unclosed' as const, tag: call.open, call }));
  return [...found, ...unclosed];
}
