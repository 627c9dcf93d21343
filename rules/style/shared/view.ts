import type { Document } from '../../../src/rule-api.js';

/** A view of a page that is made once, however many rules read it. */
export function view<Value>(make: (document: Document) => Value): (document: Document) => Value {
  const made = new WeakMap<Document, Value>();
  return (document) => {
    if (!made.has(document)) made.set(document, make(document));
    return made.get(document) as Value;
  };
}
