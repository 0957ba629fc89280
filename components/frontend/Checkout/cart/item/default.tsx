import type { ReactNode } from 'react';
import { Icon } from '#components/ui/Icon';
import { Picture } from '#components/ui/Picture';
import { url } from '#framework/http';
import { __ } from '#framework/i18n';
import type { TemplateProps } from '#framework/layout';
import type { ItemView } from '#modules/Checkout/Model/itemView';
import { Decimal } from '#modules/Directory/Api/money';

function Quantity({ item }: { item: ItemView }): ReactNode {
  const step = (by: number): { id: string; name: string; value: string } => ({
    id: `cart-${item.id}-step${by}`,
    name: `cart[${item.id}][step]`,
    value: Decimal.max(0, new Decimal(item.qty).plus(by)).toString(),
  });
  return (
    <div className="cart-qty">
      <button type="submit" {...step(-1)} aria-label={__('Decrease the quantity of %1', item.name)}>
        <Icon name="icon-minus" />
      </button>
      <input
        id={`cart-${item.id}-qty`}
        name={`cart[${item.id}][qty]`}
        type="number"
        min="0"
        step="any"
        required
        defaultValue={item.qty}
        aria-label={__('Quantity of %1', item.name)}
        data-submits
      />
      <button type="submit" {...step(1)} aria-label={__('Increase the quantity of %1', item.name)}>
        <Icon name="icon-plus" />
      </button>
    </div>
  );
}

/** Child blocks print beside "Remove", and receive `item`. */
export default function CartItem({ item, block }: TemplateProps<{ item: ItemView }>): ReactNode {
  return (
    <li className="cart item flex gap-4 border-b py-6 sm:gap-6">
      <Picture
        source={item.image}
        alt=""
        sizes="120px"
        className="aspect-4/5 w-24 flex-none self-start sm:w-30"
      />
      <div className="flex min-w-0 flex-1 flex-col gap-4">
        <div className="flex justify-between gap-4">
          <div className="min-w-0">
            <h2 className="product-item-name font-medium">
              <a href={item.url} className="transition-colors any-link:hover:text-accent">
                {item.name}
              </a>
            </h2>
            {item.options.map(({ label, value }) => (
              <p key={label} className="text-sm text-muted">{`${label}: ${value}`}</p>
            ))}
            {item.notice && <p className="mt-1 text-sm text-warning">{item.notice}</p>}
          </div>
          <div className="text-end">
            <p className="price font-medium">{item.rowTotal}</p>
            {item.price !== item.rowTotal && (
              <p className="price text-sm text-muted">{__('%1 each', item.price)}</p>
            )}
          </div>
        </div>
        {item.problem && <p className="message error">{item.problem}</p>}
        <div className="mt-auto flex flex-wrap items-center gap-x-5 gap-y-2">
          {item.price && <Quantity item={item} />}
          <button
            type="submit"
            className="action link font-normal text-muted"
            formAction={url('checkout/cart/delete', { id: item.id })}
            formNoValidate
            aria-label={__('Remove %1', item.name)}
          >
            {__('Remove')}
          </button>
          {block.children({ item })}
        </div>
      </div>
    </li>
  );
}
