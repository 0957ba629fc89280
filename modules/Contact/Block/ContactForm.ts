import { Block } from '#framework/layout';
import { findCustomer } from '#modules/Customer/Api/currentCustomer';
import { fullName } from '#modules/Customer/Api/Customers';
import { refusedForm, type FormState } from '#modules/Customer/Api/formState';

export default class ContactForm extends Block {
  static template = 'Cerise_Contact::form';
  static cacheable = false;

  async load(): Promise<{ form: FormState }> {
    const { values, errors } = await refusedForm();
    const customer = await findCustomer();
    const known = customer && { name: fullName(customer), email: customer.email };
    return { form: { values: { ...known, ...values }, errors } };
  }
}
