const ESCAPED: Record<string, string> = { b: '\b', t: '\t', n: '\n', f: '\f', r: '\r', s: ' ', '\n': '' };

export function unescape(text: string): string {
  if (!text.includes('\\')) return text;
  return text.replace(
    /\\(?:u+([\da-fA-F]{4})|([0-3]?[0-7]{1,2})|([^]))/g,
    (_, hex: string | undefined, octal: string | undefined, character: string) => {
      if (hex) return String.fromCharCode(parseInt(hex, 16));
      return octal ? String.fromCharCode(parseInt(octal, 8)) : (ESCAPED[character] ?? character);
    },
  );
}

export function integerLiteral(text: string): { value: number; type: string } {
  const digits = text.replace(/[_lLuU]/g, '');
  return {
    value: /^0\d/.test(digits) ? parseInt(digits, 8) : Number(digits),
    type: /l$/i.test(text) ? 'long' : 'int',
  };
}

export function floatLiteral(text: string): { value: number; type: string } {
  return { value: parseFloat(text.replaceAll('_', '')), type: /f$/i.test(text) ? 'float' : 'double' };
}
