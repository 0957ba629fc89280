import { configFlag } from '#framework/config';
import { currentContext } from '#framework/context';
import { inlineScripts } from '#framework/jsx';
import { policyFor } from '../Model/policy';

const HEADER = 'content-security-policy';

/** Gives every HTML answer the policy, unless its controller has set one. */
export default class SendPolicy {
  afterDispatch(_subject: unknown, response: Response): Response {
    const { headers } = response;
    if (headers.has(HEADER) || !headers.get('content-type')?.startsWith('text/html')) return response;
    const { area } = currentContext();
    const onlyReports = configFlag(`csp/mode/${area === 'adminhtml' ? 'admin' : 'storefront'}/report_only`);
    headers.set(onlyReports ? `${HEADER}-report-only` : HEADER, policyFor(area, inlineScripts()));
    return response;
  }
}
