import { url } from '#framework/http';
import { Block } from '#framework/layout';
import { defaultCountry } from '#modules/Directory/Api/countries';
import { countryOptions, offeredCountry, type CountryOption } from '../../Api/countryOptions';
import { currentCustomer } from '../../Api/currentCustomer';
import { refusedForm, typedText, type FormState } from '../../Api/formState';
import { editedAddress, formValuesOf, submittedList } from '../../Model/Storefront/addressForm';

interface AddressForm {
  action: string;
  form: FormState;
  street: string[];
  countries: CountryOption[];
  countryId: string;
}

export default class Edit extends Block {
  static template = 'Cerise_Customer::address/edit';
  static cacheable = false;

  async load(): Promise<AddressForm> {
    const { firstname, lastname } = await currentCustomer();
    const address = editedAddress.find();
    const refused = await refusedForm();
    const stored = formValuesOf(address ?? { firstname, lastname });
    const form = 'country_id' in refused.values ? refused : { ...refused, values: stored };
    const countries = await countryOptions();
    return {
      action: url('customer/address/formPost', { id: address?.id }),
      form,
      street: submittedList(form.values['street']),
      countries,
      countryId: offeredCountry(countries, typedText(form, 'country_id') ?? defaultCountry()),
    };
  }
}
