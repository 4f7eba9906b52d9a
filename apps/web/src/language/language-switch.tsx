import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { Icon } from '../icon.js';
import { LANGUAGES, type Language } from './languages.js';
import { loadLanguage } from './load.js';

interface Props {
  readonly language: Language;
  /** Called once the language is loaded. */
  readonly onChange: (language: Language) => void;
  readonly onFailed: (language: Language) => void;
}

/** A native menu, unseen, over a face that is narrow enough for a phone. */
export function LanguageSwitch(props: Props): VNode {
  const { language } = props;
  // The spec may be edited, or another language chosen, while one loads.
  const latest = useRef(props);
  latest.current = props;
  const wanted = useRef(language);
  const choose = async (next: Language): Promise<void> => {
    const isLoaded = await loadLanguage((wanted.current = next));
    if (wanted.current === next) latest.current[isLoaded ? 'onChange' : 'onFailed'](next);
  };

  return (
    <div class="language">
      <Icon name="globe" />
      <span aria-hidden="true">{language.toUpperCase()}</span>
      <select
        aria-label="Language of the field"
        title="Language of the field"
        value={language}
        onChange={({ currentTarget }) => void choose(currentTarget.value as Language)}
      >
        {Object.entries(LANGUAGES).map(([code, { name }]) => (
          <option key={code} value={code} lang={code}>
            {name}
          </option>
        ))}
      </select>
    </div>
  );
}
