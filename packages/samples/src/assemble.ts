/** A PDF of these objects, numbered from 1. The first is the catalog, and `trailer` holds any other entries. */
export function assemble(objects: readonly string[], trailer = ''): Uint8Array {
  let file = '%PDF-1.7\n%\xe2\xe3\xcf\xd3\n';
  let table = `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n`;
  objects.forEach((object, i) => {
    table += `${String(file.length).padStart(10, '0')} 00000 n \n`;
    file += `${i + 1} 0 obj\n${object}\nendobj\n`;
  });
  const entries = `/Size ${objects.length + 1}/Root 1 0 R${trailer}`;
  const text = `${file}${table}trailer\n<<${entries}>>\nstartxref\n${file.length}\n%%EOF\n`;
  return new Uint8Array(text.length).map((_, at) => text.charCodeAt(at));
}

export function stream(content: string, entries = ''): string {
  return `<<${entries}/Length ${content.length}>>\nstream\n${content}\nendstream`;
}

export function standardFont(name: string): string {
  return `<</Type/Font/Subtype/Type1/BaseFont/${name}/Encoding/WinAnsiEncoding>>`;
}
