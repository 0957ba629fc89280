import type { Deps } from '#framework/di';
import type { DataPatch } from '#framework/setup';
import { Attributes, type AttributeInput } from '#modules/Eav/Api/Attributes';
import { CUSTOMER } from '../../../Api/Customers';

const ATTRIBUTES: Omit<AttributeInput, 'entityType'>[] = [
  { code: 'dob', label: 'Date of birth', input: 'date' },
  {
    code: 'gender',
    label: 'Gender',
    input: 'select',
    sourceModel: 'Cerise\\Customer\\Model\\Source\\Gender',
  },
  { code: 'taxvat', label: 'Tax / VAT number' },
];

export default class AddCustomerAttributes implements DataPatch {
  static inject = { attributes: Attributes };

  constructor(private readonly deps: Deps<typeof AddCustomerAttributes>) {}

  async apply(): Promise<void> {
    await this.deps.attributes.addEntityType(CUSTOMER, 'Customer');
    for (const attribute of ATTRIBUTES) {
      await this.deps.attributes.save({ ...attribute, entityType: CUSTOMER, isSystem: true });
    }
  }
}
