import type { ReactNode } from 'react';
import { __ } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import type DocumentForm from '#modules/Sales/Block/Adminhtml/DocumentForm';
import { SelectField, TextField, TrackFields } from './fields';

type Props = PropsOf<DocumentForm>;

const AMOUNT = { type: 'number', min: 0, step: 'any' };

export function Tracking(form: Props): ReactNode {
  const [first = 0, ...others] = form.trackRows;
  return (
    <section className="admin-card">
      <h2 className="admin-card-title">{__('Tracking')}</h2>
      <TrackFields {...form} row={first} />
      <details className="mt-4" open={others.some((row) => form.values.text(`track_number_${row}`))}>
        <summary className="link w-fit cursor-pointer">{__('More parcels')}</summary>
        <div className="admin__fieldset mt-4">
          {others.map((row) => (
            <TrackFields key={row} {...form} row={row} />
          ))}
        </div>
      </details>
    </section>
  );
}

export function CaptureFields({ order, values, isOnline, capturesOnce }: Props): ReactNode {
  const options = [
    ...(isOnline ? [{ value: 'online', label: __('Capture it online now') }] : []),
    { value: 'offline', label: isOnline ? __('It was paid some other way') : __('It has been received') },
    { value: 'not_capture', label: __('It is still due') },
  ];
  const warning = __('This payment can be captured only once. Whatever is left out cannot be charged later.');
  const note = isOnline && capturesOnce ? warning : order.paymentTitle;
  return <SelectField name="capture" label={__('Payment')} options={options} note={note} values={values} />;
}

export function RefundFields({ order, values, shippingLeft }: Props): ReactNode {
  const common = { values, input: AMOUNT };
  return (
    <section className="admin-card">
      <h2 className="admin-card-title">{__('Shipping and adjustments, in %1', order.baseCurrencyCode)}</h2>
      <div className="grid gap-4 sm:grid-cols-3">
        {Number(shippingLeft) > 0 && (
          <TextField
            name="shipping_amount"
            label={__('Refund Shipping')}
            initial={shippingLeft}
            note={
              order.showsPricesInclTax ? __('With tax, before discount.') : __('Before tax and discount.')
            }
            {...common}
          />
        )}
        <TextField
          name="adjustment_positive"
          label={__('Adjustment Refund')}
          note={__('Refunded on top.')}
          {...common}
        />
        <TextField
          name="adjustment_negative"
          label={__('Adjustment Fee')}
          note={__('Kept back.')}
          {...common}
        />
      </div>
    </section>
  );
}

export function RefundMode({ order, values, isOnline, onlineInvoices }: Props): ReactNode {
  if (isOnline) {
    const options = [
      { value: '1', label: __('Send it through %1', order.paymentTitle) },
      { value: '0', label: __('I will send it myself') },
    ];
    return <SelectField name="online" label={__('The money')} options={options} values={values} />;
  }
  return (
    <div className="grid gap-1 text-muted">
      <p>{__('This records the refund. You send the money yourself.')}</p>
      {onlineInvoices.length > 0 && <p>{__('To refund online, start from an invoice:')}</p>}
      {onlineInvoices.map(({ label, url }) => (
        <a key={url} className="link" href={url}>
          {label}
        </a>
      ))}
    </div>
  );
}
