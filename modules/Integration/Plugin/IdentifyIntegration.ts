import type { Caller } from '#modules/Backend/Api/Caller';
import { integrationCaller } from '../Model/integrationCaller';

export default class IdentifyIntegration {
  async aroundIdentify(
    _callers: unknown,
    proceed: () => Promise<Caller | undefined>,
  ): Promise<Caller | undefined> {
    return (await integrationCaller()) ?? proceed();
  }
}
