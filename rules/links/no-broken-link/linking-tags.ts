export const LINKING_TAGS: ReadonlySet<string> = new Set('a area img source video audio track iframe embed'.split(' '));

/** With one of these attributes, a script takes the click, and the address is only its argument. */
export const SCRIPT_HOOK = /^(?:on\w+|role|data-(?:\w+-)?(?:toggle|target)|[@:x]-?\w*click)/;
