// How names and literal strings spell their bytes. Strings here hold one byte in each character.

const CONTROLS: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t', b: '\b', f: '\f' };

export function toHex(byte: number): string {
  return byte.toString(16).padStart(2, '0');
}

export function escapeName(bytes: string): string {
  return bytes.replace(/[^!-~]|[#%()/<>[\]{}]/g, (byte) => `#${toHex(byte.charCodeAt(0)).toUpperCase()}`);
}

export function unescapeName(spelling: string): string {
  return spelling.replace(/#([\da-f]{2})/gi, (_, hex: string) =>
    String.fromCharCode(Number.parseInt(hex, 16)),
  );
}

/** Takes what stands between a string's outer parentheses. */
export function unescapeString(spelling: string): string {
  let bytes = '';
  let at = 0;
  for (let slash = spelling.indexOf('\\'); slash >= 0; slash = spelling.indexOf('\\', at)) {
    bytes += spelling.slice(at, slash);
    at = slash + 1;
    let octal = 0;
    for (; at <= slash + 3 && isOctal(spelling.charAt(at)); at++) octal = 8 * octal + Number(spelling[at]);
    if (at > slash + 1) {
      bytes += String.fromCharCode(octal % 256);
      continue;
    }
    const escaped = spelling.charAt(at++);
    // A backslash before the end of a line joins it to the next.
    if (escaped === '\r' && spelling[at] === '\n') at++;
    if (escaped !== '\r' && escaped !== '\n') bytes += CONTROLS[escaped] ?? escaped;
  }
  return bytes + spelling.slice(at);
}

function isOctal(character: string): boolean {
  return character >= '0' && character <= '7';
}
