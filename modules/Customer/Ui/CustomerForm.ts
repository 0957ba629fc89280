import type { Deps } from '#framework/di';
import { metaNode, type Meta } from '#framework/ui-component';
import { Stores } from '#modules/Store/Api/Stores';
import { FormDataProvider, type FormRecord } from '#modules/UiForm/Api/FormDataProvider';
import { CustomerAddresses } from '../Api/CustomerAddresses';
import { Customers } from '../Api/Customers';
import { defaultGroupId } from '../Model/defaultGroupId';
import { customerAttributes } from '../Model/shopperAttributes';
import { attributeField } from './attributeMeta';

export default class CustomerForm extends FormDataProvider {
  static override inject = {
    ...FormDataProvider.inject,
    customers: Customers,
    addresses: CustomerAddresses,
    stores: Stores,
  };
  declare protected readonly deps: Deps<typeof CustomerForm>;

  protected async load(id: number): Promise<FormRecord> {
    // Signing in must not make an open form stale.
    const { attributes, signedInAt: _signedInAt, ...customer } = await this.deps.customers.get(id);
    return { ...attributes, ...customer, addresses: await this.deps.addresses.list(id) };
  }

  protected override async defaults(): Promise<FormRecord> {
    const store = await this.deps.stores.getDefault();
    return {
      storeId: store.id,
      groupId: await defaultGroupId(store),
      isConfirmed: true,
      sendsInvitation: true,
    };
  }

  override async getMeta(): Promise<Meta> {
    const fields: Meta = {};
    for (const attribute of await customerAttributes()) {
      fields[attribute.code] = await attributeField(attribute);
    }
    const isNew = this.recordId === undefined;
    const shown = {
      sendsInvitation: metaNode({ visible: isNew }),
      isConfirmed: metaNode({ visible: !isNew }),
    };
    return { account_tab: metaNode({}, { customer: metaNode({}, shown), details: metaNode({}, fields) }) };
  }
}
