import type { ReactNode } from 'react';
import { Button } from '#components/ui/Button';
import { Field } from '#components/ui/Field';
import { url } from '#framework/http';
import { __ } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import type Shipping from '#modules/Checkout/Block/Cart/Shipping';
import type { RateView } from '#modules/Checkout/Block/Cart/Shipping';

function optionsOf(list: readonly { value: string; label: string }[]): ReactNode {
  return list.map(({ value, label }) => (
    <option key={value} value={value}>
      {label}
    </option>
  ));
}

function Rates({ rates }: { rates: readonly RateView[] }): ReactNode {
  if (rates.length === 0) {
    return <p className="message warning">{__('We cannot ship this cart to that address.')}</p>;
  }
  return (
    <div className="choice-list" role="radiogroup" aria-label={__('Shipping method')}>
      {rates.map(({ code, title, price, isChosen, errorMessage }) => (
        <label key={code} className="choice-row">
          <input
            id={`estimate-${code}`}
            type="radio"
            name="estimate_method"
            value={code}
            defaultChecked={isChosen}
            disabled={Boolean(errorMessage)}
            data-submits
          />
          <span className="flex-1">
            {title}
            {errorMessage && <span className="totals-note">{errorMessage}</span>}
          </span>
          {!errorMessage && <span className="price font-medium">{price}</span>}
        </label>
      ))}
    </div>
  );
}

export default function ShippingEstimate({ estimate }: PropsOf<Shipping>): ReactNode {
  if (!estimate) return null;
  const { countries, destination, rates } = estimate;
  const regions = countries.find(({ value }) => value === destination.countryId)?.regions ?? [];
  return (
    <details id="block-shipping" className="disclosure border-t" open={rates !== undefined}>
      <summary className="py-4 text-sm">{__('Estimate shipping and tax')}</summary>
      <form
        className="grid grid-cols-2 gap-4"
        method="post"
        action={url('checkout/cart/estimatePost')}
        data-role="cart-form"
      >
        <Field name="country_id" label={__('Country')} className="col-span-2">
          <select
            id="country_id"
            name="country_id"
            className="select"
            autoComplete="shipping country"
            defaultValue={destination.countryId}
            data-submits
          >
            {optionsOf(countries)}
          </select>
        </Field>
        {regions.length > 0 && (
          <Field name="region_id" label={__('State / Province')}>
            <select
              id="region_id"
              name="region_id"
              className="select"
              autoComplete="shipping address-level1"
              defaultValue={destination.regionId}
            >
              {optionsOf([{ value: '', label: __('Choose…') }, ...regions])}
            </select>
          </Field>
        )}
        <Field
          name="postcode"
          label={__('Postal code')}
          autoComplete="shipping postal-code"
          defaultValue={destination.postcode}
          className={regions.length > 0 ? undefined : 'col-span-2'}
        />
        <div className="col-span-2 grid gap-4">
          <Button id="estimate-submit" type="submit" variant="secondary" className="small">
            {rates ? __('Update estimate') : __('Get estimate')}
          </Button>
          {rates && <Rates rates={rates} />}
        </div>
      </form>
    </details>
  );
}
