import type { ReactNode } from 'react';
import { __ } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import type DocumentForm from '#modules/Sales/Block/Adminhtml/DocumentForm';
import { Product, quantity } from '../order/product';
import { Tick } from './fields';

export default function Quantities({ kind, lines, values }: PropsOf<DocumentForm>): ReactNode {
  if (lines.length === 0) return null;
  return (
    <section className="admin-card admin-card-flush" aria-label={__('Items')}>
      <ul className="divide-y divide-line">
        {lines.map(({ item, most, hasStock }) => (
          <li key={item.id} className="flex items-center justify-between gap-4 px-5 py-3">
            <Product item={item}>
              {kind === 'creditmemo' && hasStock && (
                <Tick
                  name={`restock_${item.id}`}
                  label={__('Return to stock')}
                  values={values}
                  initial={Number(item.qtyShipped) === 0}
                />
              )}
            </Product>
            <div className="flex flex-none items-center gap-2 text-muted">
              <input
                type="number"
                name={`qty_${item.id}`}
                aria-label={__('Quantity of %1', item.name)}
                className="admin__control-text w-20 text-end"
                defaultValue={values.text(`qty_${item.id}`, most)}
                min={0}
                max={most}
                step={Number.isInteger(Number(item.qtyOrdered)) ? 1 : 'any'}
              />
              {__('of %1', quantity(most))}
            </div>
          </li>
        ))}
      </ul>
    </section>
  );
}
