import type { ParameterOverrider } from '#framework/webapi';
import { currentCustomer } from '../../Api/currentCustomer';

/** `%customer_id%` in webapi.xml. */
export default class CustomerIdOverrider implements ParameterOverrider {
  async value(): Promise<number> {
    return (await currentCustomer()).id;
  }
}
