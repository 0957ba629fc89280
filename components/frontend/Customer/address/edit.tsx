import type { ReactNode } from 'react';
import { Button, ButtonLink } from '#components/ui/Button';
import { Checkbox } from '#components/ui/Checkbox';
import { FormField } from '#components/ui/FormField';
import { url } from '#framework/http';
import { __ } from '#framework/i18n';
import { mageInit, themed, type PropsOf } from '#framework/layout';
import type { CountryOption } from '#modules/Customer/Api/countryOptions';
import { typedText, type FormState } from '#modules/Customer/Api/formState';
import type Edit from '#modules/Customer/Block/Address/Edit';
import NameFields from '../form/name';

const Name = themed(NameFields);

function optionsOf(choices: CountryOption['regions']): ReactNode {
  return choices.map(({ value, label }) => (
    <option key={value} value={value}>
      {label}
    </option>
  ));
}

/** Both fields are printed, and the script swaps them when the country changes. */
function Region({ form, country }: { form: FormState; country: CountryOption | undefined }): ReactNode {
  const regions = country?.regions ?? [];
  const hasList = regions.length > 0;
  return (
    <>
      <fieldset data-role="region-list" className="min-w-0" hidden={!hasList} disabled={!hasList}>
        <FormField form={form} name="region_id" label={__('State / Province')} required>
          <select
            id="region_id"
            name="region_id"
            className="select"
            autoComplete="address-level1"
            defaultValue={typedText(form, 'region_id')}
            required
          >
            {optionsOf([{ value: '', label: __('Choose…') }, ...regions])}
          </select>
        </FormField>
      </fieldset>
      <fieldset data-role="region-text" className="min-w-0" hidden={hasList} disabled={hasList}>
        <FormField
          form={form}
          name="region"
          label={__('Region')}
          autoComplete="address-level1"
          required={!hasList && country?.isRegionRequired}
        />
      </fieldset>
    </>
  );
}

export default function AddressForm({
  action,
  form,
  street,
  countries,
  countryId,
  block,
}: PropsOf<Edit>): ReactNode {
  const country = countries.find(({ value }) => value === countryId);
  const isTicked = (name: string): boolean => form.values[name] === '1';
  return (
    <form
      className="fieldset max-w-xl"
      method="post"
      action={action}
      {...mageInit({ 'Cerise_Customer/js/region-updater': { countries } })}
    >
      {/* Enter presses the form's first button, which must not be the one that changes the country. */}
      <button type="submit" hidden />
      <FormField form={form} name="country_id" label={__('Country')} required>
        <select
          id="country_id"
          name="country_id"
          className="select"
          autoComplete="country"
          defaultValue={countryId}
        >
          {optionsOf(countries)}
        </select>
        <noscript>
          <Button
            type="submit"
            variant="link"
            className="mt-2"
            name="change_country"
            value="1"
            formNoValidate
          >
            {__('Update the form for this country')}
          </Button>
        </noscript>
      </FormField>
      <Name form={form} />
      <FormField form={form} name="company" label={__('Company')} autoComplete="organization" />
      <FormField
        form={form}
        id="street_1"
        name="street[]"
        label={__('Address')}
        defaultValue={street[0]}
        error={form.errors['street']}
        autoComplete="address-line1"
        required
      />
      <FormField
        form={form}
        id="street_2"
        name="street[]"
        label={__('Apartment, suite, etc.')}
        defaultValue={street.slice(1).join(', ')}
        autoComplete="address-line2"
      />
      <div className="grid gap-x-3 gap-y-5 sm:grid-cols-3">
        <FormField form={form} name="city" label={__('City')} autoComplete="address-level2" required />
        <Region form={form} country={country} />
        <FormField
          form={form}
          name="postcode"
          label={__('Postal code')}
          autoComplete="postal-code"
          required={country?.isPostcodeRequired}
        />
      </div>
      <FormField form={form} name="telephone" type="tel" label={__('Phone')} autoComplete="tel" />
      {block.children()}
      <Checkbox
        name="default_shipping"
        label={__('Use as my default shipping address')}
        defaultChecked={isTicked('default_shipping')}
      />
      <Checkbox
        name="default_billing"
        label={__('Use as my default billing address')}
        defaultChecked={isTicked('default_billing')}
      />
      <div className="mt-2 flex items-center gap-6">
        <Button type="submit">{__('Save address')}</Button>
        <ButtonLink variant="link" href={url('customer/address')}>
          {__('Cancel')}
        </ButtonLink>
      </div>
    </form>
  );
}
