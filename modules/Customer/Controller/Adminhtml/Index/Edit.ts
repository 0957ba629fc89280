import { resolve } from '#framework/context';
import { Controller, type HttpRequest, type Result } from '#framework/http';
import { page } from '#framework/layout';
import { Customers, fullName } from '../../../Api/Customers';

export default class Edit extends Controller {
  static resource = 'Cerise_Customer::manage';

  async execute(request: HttpRequest): Promise<Result> {
    return page({ title: fullName(await resolve(Customers).get(request.idParam('id') ?? 0)) });
  }
}
