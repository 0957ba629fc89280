import type { ReactNode } from 'react';
import { Button } from '#components/ui/Button';
import { Icon } from '#components/ui/Icon';
import { url } from '#framework/http';
import { __ } from '#framework/i18n';
import { mageInit, type PropsOf } from '#framework/layout';
import { MAX_QUERY_LENGTH } from '#modules/CatalogSearch/Api/Search';
import type SearchForm from '#modules/CatalogSearch/Block/SearchForm';

const ID = 'search_mini_form';

export default function MiniForm({ text }: PropsOf<SearchForm>): ReactNode {
  return (
    <div className="block-search" role="search">
      <Button variant="icon-only" className="search-toggle" popoverTarget={ID} aria-label={__('Open search')}>
        <Icon name="icon-search" className="[--icon-size:1.375rem]" />
      </Button>
      <form
        id={ID}
        className="minisearch"
        popover="auto"
        action={`${url('catalogsearch/result')}/`}
        {...mageInit({ 'Cerise_CatalogSearch/js/form-mini': { url: url('catalogsearch/ajax/suggest') } })}
      >
        <div className="minisearch-bar">
          <input
            id="search"
            className="input-text"
            type="search"
            name="q"
            defaultValue={text}
            placeholder={__('Search')}
            aria-label={__('Search the shop')}
            maxLength={MAX_QUERY_LENGTH}
            autoComplete="off"
            required
          />
          <Button type="submit" variant="icon-only" className="search" aria-label={__('Search')}>
            <Icon name="icon-search" />
          </Button>
          <Button
            variant="icon-only"
            className="search-close"
            popoverTarget={ID}
            popoverTargetAction="hide"
            aria-label={__('Close search')}
          >
            <Icon name="icon-close" />
          </Button>
        </div>
        <div id="search_autocomplete" className="search-autocomplete" hidden />
        <p className="sr-only" aria-live="polite" />
      </form>
    </div>
  );
}
