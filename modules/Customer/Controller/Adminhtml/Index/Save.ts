import { z } from 'zod';
import type { Deps } from '#framework/di';
import { FieldError } from '#framework/error';
import { dispatch } from '#framework/event';
import type { FormRecord } from '#modules/UiForm/Api/FormDataProvider';
import { SaveController } from '#modules/UiForm/Api/SaveController';
import { emptyAsNull, parseFields } from '#modules/UiForm/Api/validation';
import { CustomerAddresses, type AddressInput } from '../../../Api/CustomerAddresses';
import { Customers } from '../../../Api/Customers';
import { postalAddressSchema } from '../../../Api/postalAddress';
import AccountMail from '../../../Model/AccountMail';
import { DEFAULT_FLAGS } from '../../../Model/AddressRepository';
import { customerAttributes } from '../../../Model/shopperAttributes';

/** The form shows a region by its name, so the id and code that it carries may be out of date. */
const ADDRESS = postalAddressSchema.omit({ regionId: true, regionCode: true }).extend({
  id: emptyAsNull(z.coerce.number()).optional(),
  isDefaultBilling: z.boolean().default(false),
  isDefaultShipping: z.boolean().default(false),
});

const SUBMITTED = z.object({
  email: z.string(),
  firstname: z.string(),
  lastname: z.string(),
  groupId: z.coerce.number(),
  storeId: z.coerce.number().optional(),
  isConfirmed: z.boolean().optional(),
  sendsInvitation: z.boolean().optional(),
  addresses: z.array(ADDRESS).optional(),
});

export default class Save extends SaveController {
  static override resource = 'Cerise_Customer::manage';
  static inject = { customers: Customers, addresses: CustomerAddresses, mail: AccountMail };
  declare protected readonly deps: Deps<typeof Save>;

  protected readonly form = 'customer_form';

  protected async save(data: FormRecord, id: number | undefined): Promise<number> {
    const { addresses, sendsInvitation, ...person } = parseFields(SUBMITTED, data);
    const codes = (await customerAttributes())
      .map(({ code }) => code)
      .filter((code) => Object.hasOwn(data, code));
    const attributes = Object.fromEntries(codes.map((code) => [code, data[code]]));
    const customer = await this.deps.customers.save({ ...person, attributes, id });
    if (addresses) {
      await this.saveAddresses(
        customer.id,
        addresses.map((row) => ({ ...row, id: row.id ?? undefined })),
      );
    }
    if (id === undefined && sendsInvitation) await this.deps.mail.invitation(customer);
    await dispatch('adminhtml_customer_save_after', { customer, data });
    return customer.id;
  }

  private async saveAddresses(customerId: number, addresses: AddressInput[]): Promise<void> {
    for (const flag of DEFAULT_FLAGS) {
      if (addresses.filter((address) => address[flag]).length < 2) continue;
      const index = addresses.findLastIndex((address) => address[flag]);
      throw new FieldError(`addresses.${index}.${flag}`, 'Only one address can be this default.');
    }
    await this.deps.addresses.replace(customerId, addresses).catch((error: unknown) => {
      if (!(error instanceof FieldError)) throw error;
      throw new FieldError(error.field.replace('regionId', 'region'), error.phrase, ...error.parameters);
    });
  }
}
