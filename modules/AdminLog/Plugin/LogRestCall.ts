import type { HttpRequest } from '#framework/http';
import { currentCaller } from '#modules/Backend/Api/access';
import { writeEntry } from '../Model/writeEntry';

/** Logs the REST writes of the shop's staff and integrations, but not those of shoppers. */
export default class LogRestCall {
  async afterDispatch(_subject: object, response: Response, request: HttpRequest): Promise<Response> {
    const caller = request.isSafe ? undefined : await currentCaller();
    if (caller && caller.type !== 'customer') await writeEntry(caller, `${request.method} /${request.path}`);
    return response;
  }
}
