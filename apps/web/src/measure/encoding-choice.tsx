import type { VNode } from 'preact';

/** What Windows and its spreadsheets save text in, by language. */
const ENCODINGS = {
  'windows-1252': 'Western European',
  'windows-1250': 'Central European',
  'windows-1257': 'Baltic',
  'windows-1251': 'Cyrillic',
  'windows-1253': 'Greek',
  'windows-1254': 'Turkish',
  'windows-1255': 'Hebrew',
  'windows-1256': 'Arabic',
  'windows-874': 'Thai',
  'windows-1258': 'Vietnamese',
  shift_jis: 'Japanese',
  gb18030: 'Simplified Chinese',
  big5: 'Traditional Chinese',
  'euc-kr': 'Korean',
  macintosh: 'Western, older Macs',
  'utf-16le': 'Unicode',
  'utf-16be': 'Unicode',
};

export const FIRST_ENCODING: keyof typeof ENCODINGS = 'windows-1252';

interface Props {
  readonly encoding: string;
  readonly onChange: (encoding: string) => void;
}

export function EncodingChoice({ encoding, onChange }: Props): VNode {
  return (
    <select aria-label="Encoding" value={encoding} onChange={(event) => onChange(event.currentTarget.value)}>
      {Object.entries(ENCODINGS).map(([label, languages]) => (
        <option key={label} value={label}>
          {languages} ({label})
        </option>
      ))}
    </select>
  );
}
