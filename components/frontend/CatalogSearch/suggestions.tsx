import type { ReactNode } from 'react';
import { Icon } from '#components/ui/Icon';
import { Picture } from '#components/ui/Picture';
import { Price } from '#components/ui/Price';
import { url } from '#framework/http';
import { __ } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import type Suggestions from '#modules/CatalogSearch/Block/Suggestions';
import { pictureSource } from '#modules/Media/Api/pictureUrl';

const PICTURE_WIDTH = 48;
const OPTION = { role: 'option', tabIndex: -1, 'aria-selected': false } as const;

export default function SearchSuggestions({ text, products }: PropsOf<Suggestions>): ReactNode {
  const summary = products.length > 0 ? __('Suggested products: %1', products.length) : __('No suggestions');
  return (
    <div id="search_suggestions" role="listbox" aria-label={summary}>
      {products.map(({ id, name, urlPath, picture, priceBox }) => (
        <a key={id} id={`suggestion-${id}`} href={url(urlPath)} {...OPTION}>
          <Picture
            className="aspect-4/5 w-12 flex-none rounded-control"
            source={picture && pictureSource(picture.file, PICTURE_WIDTH)}
            sizes={`${PICTURE_WIDTH}px`}
            alt=""
          />
          <div className="min-w-0">
            <div className="truncate font-medium">{name}</div>
            <Price {...priceBox} className="text-muted" />
          </div>
        </a>
      ))}
      <a
        id="suggestion-all"
        href={`${url('catalogsearch/result')}/?${new URLSearchParams({ q: text })}`}
        {...OPTION}
      >
        <span className="flex-1 truncate py-1.5">{__('Search for “%1”', text)}</span>
        <Icon name="icon-arrow-right" className="rtl:-scale-x-100" />
      </a>
    </div>
  );
}
