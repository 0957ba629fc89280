import { canonicalId } from '#framework/module';
import { Authorization } from '#framework/security';
import { currentCaller } from '../Api/access';

export default class CallerAuthorization extends Authorization {
  override async isAllowed(resource: string): Promise<boolean> {
    const caller = await currentCaller();
    return caller?.holds(canonicalId(resource)) ?? false;
  }
}
