import type { Deps } from '#framework/di';
import { hasOptions, storeLabel, type Attribute, type Choice } from '#modules/Eav/Api/attribute';
import { Attributes } from '#modules/Eav/Api/Attributes';
import { findCustomer } from '../../Api/currentCustomer';
import { shopperAttributes } from '../../Model/shopperAttributes';
import Plain, { type PlainForm } from './Plain';

export interface AttributeField extends Pick<Attribute, 'code' | 'input' | 'isRequired' | 'note' | 'label'> {
  choices: Choice[];
}

/** A form with the customer's name, email address and attributes. */
export default class Profile extends Plain {
  static inject = { attributes: Attributes };
  declare protected readonly deps: Deps<typeof Profile>;

  override async load(): Promise<PlainForm & { fields: AttributeField[] }> {
    const plain = await super.load();
    const fields = await Promise.all((await shopperAttributes()).map((attribute) => this.fieldOf(attribute)));
    const customer = await findCustomer();
    if (!customer || 'email' in plain.form.values) return { ...plain, fields };

    const { firstname, lastname, email, attributes } = customer;
    return { ...plain, fields, form: { errors: {}, values: { ...attributes, firstname, lastname, email } } };
  }

  private async fieldOf(attribute: Attribute): Promise<AttributeField> {
    const { code, input, isRequired, note } = attribute;
    const choices = hasOptions(attribute) ? await this.deps.attributes.choices(attribute) : [];
    return { code, input, isRequired, note, choices, label: storeLabel(attribute) };
  }
}
