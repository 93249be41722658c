/** Whether as many braces and parentheses close as open, in whatever order. */
export function isBalanced(text: string): boolean {
  return count(text, '{') === count(text, '}') && count(text, '(') === count(text, ')');
}

function count(text: string, character: string): number {
  let found = 0;
  for (let at = text.indexOf(character); at >= 0; at = text.indexOf(character, at + 1)) found++;
  return found;
}
