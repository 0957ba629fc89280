import type { ActionFilter, Controller, HttpRequest, Result } from '#framework/http';
import { ANONYMOUS, currentAdmin } from '#modules/Backend/Api/access';
import { writeEntry } from './writeEntry';

/** Logs each admin request that may change something and is not refused, unless its controller has `isLogged = false`. */
export default class LogFilter implements ActionFilter {
  async filter(
    request: HttpRequest,
    controller: typeof Controller & { isLogged?: boolean },
    proceed: () => Promise<Result>,
  ): Promise<Result> {
    const { routeId, controller: group, action } = request.route ?? {};
    const result = await proceed();
    if (request.isSafe || controller.isLogged === false || controller.resource === ANONYMOUS) return result;
    const isRefused = 'status' in result && result.status >= 400;
    if (!isRefused) await writeEntry(await currentAdmin(), [routeId, group, action].join('/'));
    return result;
  }
}
