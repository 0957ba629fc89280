import type { ReactNode } from 'react';
import { url } from '#framework/http';
import { __ } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import type Result from '#modules/CatalogSearch/Block/Result';

export default function SearchResult({ text, correctedText, isNewSearch }: PropsOf<Result>): ReactNode {
  return (
    <>
      {correctedText && (
        <p className="-mt-3 mb-6 text-muted lg:-mt-5 lg:mb-8">
          {__('Nothing matches “%1”, so we looked for the nearest words.', text)}
        </p>
      )}
      {isNewSearch && (
        <img hidden alt="" fetchPriority="low" src={url('catalogsearch/term/log', { _query: { q: text } })} />
      )}
    </>
  );
}
