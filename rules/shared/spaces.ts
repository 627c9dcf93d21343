export function skipSpaces(text: string, offset: number): number {
  let at = offset;
  while (text[at] === ' ' || text[at] === '\t') at++;
  return at;
}

export function skipSpacesBack(text: string, offset: number): number {
  let at = offset;
  while (text[at - 1] === ' ' || text[at - 1] === '\t') at--;
  return at;
}

export const CODE_INDENT = 4;
export const TAB_SIZE = 4;

export function columnAfter(column: number, character: string | undefined): number {
  return character === '\t' ? column + TAB_SIZE - (column % TAB_SIZE) : column + 1;
}

/** The width of the start of a line, with tab stops. */
export function columnsOf(text: string): number {
  let column = 0;
  for (const character of text) column = columnAfter(column, character);
  return column;
}
