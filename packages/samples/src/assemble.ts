/** A PDF of these objects, numbered from 1. The first is the catalog, and `trailer` holds any other entries. */
export function assemble(objects: readonly string[], trailer = ''): Uint8Array {
  const { texts } = layOut(
    objects.map((object) => [object]),
    trailer,
  );
  return bytesOf(texts[0]!.text);
}

/** As `assemble`, but a number among an object's parts is a hole of that many bytes. Gives what lies between the holes. */
export function layOut(
  objects: readonly (readonly (string | number)[])[],
  trailer = '',
): { size: number; texts: { offset: number; text: string }[] } {
  let last = { offset: 0, text: '%PDF-1.7\n%\xe2\xe3\xcf\xd3\n' };
  const texts = [last];
  const size = (): number => last.offset + last.text.length;
  let table = `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n`;
  objects.forEach((parts, i) => {
    table += `${String(size()).padStart(10, '0')} 00000 n \n`;
    for (const part of [`${i + 1} 0 obj\n`, ...parts, '\nendobj\n']) {
      if (typeof part === 'string') last.text += part;
      else texts.push((last = { offset: size() + part, text: '' }));
    }
  });
  const entries = `/Size ${objects.length + 1}/Root 1 0 R${trailer}`;
  last.text += `${table}trailer\n<<${entries}>>\nstartxref\n${size()}\n%%EOF\n`;
  return { size: size(), texts };
}

export function bytesOf(text: string): Uint8Array {
  return new Uint8Array(text.length).map((_, at) => text.charCodeAt(at));
}

export function stream(content: string, entries = ''): string {
  return `<<${entries}/Length ${content.length}>>\nstream\n${content}\nendstream`;
}

export function standardFont(name: string): string {
  return `<</Type/Font/Subtype/Type1/BaseFont/${name}/Encoding/WinAnsiEncoding>>`;
}
