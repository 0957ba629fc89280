import type { Deps } from '#framework/di';
import type { HttpRequest, Result } from '#framework/http';
import { AccountController } from '../../Api/AccountController';
import type { Customer } from '../../Api/Customers';
import PersonalDataPool from '../../Model/PersonalDataPool';

const HEADERS = {
  'content-type': 'application/json',
  'content-disposition': 'attachment; filename="my-data.json"',
};

export default class Export extends AccountController {
  static inject = { data: PersonalDataPool };
  declare protected readonly deps: Deps<typeof Export>;

  protected async serve(_request: HttpRequest, customer: Customer): Promise<Result> {
    return new Response(JSON.stringify(await this.deps.data.export(customer), null, 2), { headers: HEADERS });
  }
}
