import Abstract, { type Field } from 'Cerise_Ui/js/form/element/abstract';
import addressConverter from '../model/address-converter';
import defaults, { type FollowsCountry } from './follows-country';

/** The region as text, for a country without a list. */
export default Abstract.extend<Field & FollowsCountry>({
  defaults,

  update(countryId) {
    const { regions = [], isRegionRequired = false } = addressConverter.countryOf(countryId) ?? {};
    this.setValidation('required-entry', isRegionRequired);
    this.setVisible(regions.length === 0 && (isRegionRequired || window.checkoutConfig.showsOptionalRegion));
  },
});
