import Select, { type Select as SelectField } from 'Cerise_Ui/js/form/element/select';
import addressConverter from '../model/address-converter';
import defaults, { type FollowsCountry } from './follows-country';

/** The list of regions, for a country where one must be chosen. */
export default Select.extend<SelectField & FollowsCountry>({
  defaults,

  update(countryId) {
    const regions = addressConverter.countryOf(countryId)?.regions ?? [];
    const chosen = this.value();
    this.setOptions(regions).setVisible(regions.length > 0);
    this.value(this.getOption(chosen)?.value ?? '');
    this.error('');
  },
});
