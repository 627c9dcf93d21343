import type { Document } from '../../src/rule-api.js';

/** A view of a page that is made once, however many rules read it. */
export function perPage<Value>(make: (document: Document) => Value): (document: Document) => Value {
  return (document) => document.memo(make);
}
