import { resolve } from '#framework/context';
import { CustomerGroups, type CustomerGroup } from '#modules/CustomerGroup/Api/CustomerGroups';
import { FormDataProvider } from '#modules/UiForm/Api/FormDataProvider';

export default class GroupForm extends FormDataProvider {
  protected load(id: number): Promise<CustomerGroup> {
    return resolve(CustomerGroups).get(id);
  }
}
