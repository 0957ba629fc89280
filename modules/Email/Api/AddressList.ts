import { UserError } from '#framework/error';
import type { BackendModel } from '#modules/Config/Api/ConfigWriter';
import { isMailAddress, splitAddresses } from './addresses';

/** The `backend_model` of a setting that lists addresses with commas. @api */
export default class AddressList implements BackendModel {
  beforeSave(value: string): string {
    const addresses = splitAddresses(value);
    const wrong = addresses.find((address) => !isMailAddress(address));
    if (wrong) throw new UserError('"%1" is not an email address.', wrong);
    return addresses.join(', ');
  }
}
