import type { Comment, Document } from '../../../src/rule-api.js';

const BLOCK_MARKER = /^\s*@(?:(block)|end-?block|end|\/block)(?:\s|$)/;

interface UnpairedMarker {
  readonly marker: Comment;
  readonly messageId: 'strayMarker' | 'unclosedMarker';
}

/** The `[//]: # (@block)` and `[//]: # (@endblock)` comments that lack their partner. */
export function* findUnpairedMarkers(document: Document): Generator<UnpairedMarker> {
  if (!/@(?:end-?|\/)?block/.test(document.masked)) return;
  const open: Comment[] = [];
  for (const marker of document.comments) {
    const match = marker.form === 'link' && BLOCK_MARKER.exec(marker.value);
    if (!match) continue;
    if (match[1]) open.push(marker);
    // A bare `@end` may close any other tool's marker.
    else if (!open.pop() && match[0].includes('block')) yield { marker, messageId: 'strayMarker' };
  }
  for (const marker of open) yield { marker, messageId: 'unclosedMarker' };
}
