import { integrationCaller } from '../Model/integrationCaller';

/** An anonymous route may never ask who is calling, or ask only after its work is done. */
export default class RefuseFalseKeys {
  async beforeDispatch(): Promise<void> {
    await integrationCaller();
  }
}
