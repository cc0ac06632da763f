'use client';

import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { chooseLanguage } from './actions.js';

export function Languages() {
  const t = useTranslations();
  const [hasFailed, setFailed] = useState(false);

  // Left to `action`, a failed request would replace the page, and what was typed into it.
  function onSubmit(event) {
    event.preventDefault();
    setFailed(false);
    const choice = new FormData(event.target, event.nativeEvent.submitter);
    chooseLanguage(choice).catch(() => setFailed(true));
  }

  return (
    <nav>
      <form action={chooseLanguage} onSubmit={onSubmit}>
        <button name="language" value="en" lang="en">
          English
        </button>
        <button name="language" value="de" lang="de">
          Deutsch
        </button>
      </form>
      {hasFailed && (
        <p role="alert" className="error">
          {t('errors.language')}
        </p>
      )}
    </nav>
  );
}
