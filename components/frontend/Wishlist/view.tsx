import type { ReactNode } from 'react';
import { Button, ButtonLink } from '#components/ui/Button';
import { EmptyState } from '#components/ui/EmptyState';
import { Picture } from '#components/ui/Picture';
import { Price } from '#components/ui/Price';
import { url } from '#framework/http';
import { __, formatNumber } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import { pictureSource } from '#modules/Media/Api/pictureUrl';
import type Items from '#modules/Wishlist/Block/Items';

type Item = PropsOf<Items>['items'][number];

function NextStep({ item }: { item: Item }): ReactNode {
  if (item.state === 'unavailable') {
    return <p className="text-sm text-muted">{item.problem ?? __('This product is not available.')}</p>;
  }
  return item.state === 'ready' ? (
    <Button type="submit" className="small">
      {__('Move to cart')}
    </Button>
  ) : (
    <ButtonLink variant="secondary" className="small" href={item.url}>
      {__('Choose options')}
    </ButtonLink>
  );
}

function Row({ item }: { item: Item }): ReactNode {
  const quantity = item.qty === 1 ? [] : [{ label: __('Quantity'), value: formatNumber(item.qty) }];
  return (
    <li className="wishlist-item flex gap-4 py-6 lg:gap-6">
      <Picture
        className="aspect-4/5 w-24 flex-none self-start lg:w-28"
        source={item.picture && pictureSource(item.picture.file, 120)}
        sizes="112px"
        alt=""
      />
      <div className="flex min-w-0 flex-1 justify-between gap-x-6 gap-y-3 max-sm:flex-col sm:items-center">
        <div className="grid gap-0.5 wrap-anywhere">
          <h2 className="font-medium">
            <a href={item.url}>{item.name}</a>
          </h2>
          {[...item.options, ...quantity].map(({ label, value }, index) => (
            <p key={index} className="text-sm text-muted">{`${label}: ${value}`}</p>
          ))}
          {item.price && <Price className="mt-1" {...item.price} />}
        </div>
        <form
          className="flex flex-wrap items-center gap-x-5 gap-y-2 sm:justify-end"
          action={url('wishlist/index/cart')}
          method="post"
        >
          <input type="hidden" name="item" value={item.id} />
          <NextStep item={item} />
          <Button
            type="submit"
            variant="link"
            formAction={url('wishlist/index/remove')}
            aria-label={__('Remove %1', item.name)}
          >
            {__('Remove')}
          </Button>
        </form>
      </div>
    </li>
  );
}

export default function Wishlist({ items }: PropsOf<Items>): ReactNode {
  if (items.length === 0) {
    return (
      <EmptyState
        icon="icon-heart"
        title={__('Your wish list is empty')}
        text={__('Save what you like from its page, and find it here later.')}
      >
        <ButtonLink href={url('')}>{__('Start shopping')}</ButtonLink>
      </EmptyState>
    );
  }
  return (
    <ul className="divide-y border-y">
      {items.map((item) => (
        <Row key={item.id} item={item} />
      ))}
    </ul>
  );
}
