import type { ReactNode } from 'react';
import { Button } from '#components/ui/Button';
import { EmptyState } from '#components/ui/EmptyState';
import { url } from '#framework/http';
import { __ } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import { MAX_QUERY_LENGTH } from '#modules/CatalogSearch/Api/Search';
import type NoResults from '#modules/CatalogSearch/Block/NoResults';

export default function NothingFound({ text, categories }: PropsOf<NoResults>): ReactNode {
  return (
    <div className="wrap-anywhere">
      <EmptyState
        icon="icon-search"
        heading="h1"
        title={text ? __('No results for “%1”', text) : __('What are you looking for?')}
        text={text ? __('Check the spelling, use fewer words, or browse a category.') : undefined}
      >
        <form className="mb-3 flex w-full gap-2" action={`${url('catalogsearch/result')}/`}>
          <input
            className="input-text"
            type="search"
            name="q"
            defaultValue={text}
            maxLength={MAX_QUERY_LENGTH}
            aria-label={__('Try another search')}
            required
          />
          <Button type="submit" className="flex-none">
            {__('Search')}
          </Button>
        </form>
        {categories.map(({ id, name, urlPath }) => (
          <a key={id} className="chip" href={url(urlPath)}>
            {name}
          </a>
        ))}
      </EmptyState>
    </div>
  );
}
