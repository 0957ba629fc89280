import type { ReactNode } from 'react';
import { __, formatNumber } from '#framework/i18n';
import { pictureSource } from '#modules/Media/Api/pictureUrl';
import type { OrderItem } from '#modules/Sales/Api/Order';

type Item = Pick<OrderItem, 'name' | 'sku' | 'options'> & { image?: string | null };

export function quantity(qty: string): string {
  return formatNumber(qty, { maximumFractionDigits: 4 });
}

export function Product({ item, children }: { item: Item; children?: ReactNode }): ReactNode {
  return (
    <div className="flex items-center gap-3">
      <span className="grid h-14 w-11 flex-none place-items-center overflow-hidden rounded-control bg-subtle text-muted max-sm:hidden">
        {item.image ? (
          <img {...pictureSource(item.image, 44)} sizes="44px" alt="" className="size-full object-cover" />
        ) : (
          <span className="icon icon-image" aria-hidden="true" />
        )}
      </span>
      <div className="min-w-32 wrap-anywhere whitespace-normal">
        <p className="font-medium">{item.name}</p>
        <p className="text-muted">
          {item.options.map(({ label, value }) => `${label}: ${value}`).join(' · ')}
        </p>
        <p className="text-xs text-muted">{__('SKU: %1', item.sku)}</p>
        {children}
      </div>
    </div>
  );
}
