import { db } from '#framework/db';
import { url, type HttpRequest, type Result } from '#framework/http';
import { __ } from '#framework/i18n';
import { AccountController } from '../../Api/AccountController';
import type { Customer } from '../../Api/Customers';
import { succeed } from '../../Api/formState';
import { carrySessionOver } from '../../Model/sessionCustomer';

export default class EndSessions extends AccountController {
  static methods = ['POST'];

  protected async serve(_request: HttpRequest, customer: Customer): Promise<Result> {
    const { credentialVersion } = await db().customer.update({
      where: { id: customer.id },
      data: { credentialVersion: { increment: 1 } },
    });
    await carrySessionOver(credentialVersion);
    return succeed(__('You are signed out everywhere else.'), url('customer/privacy'));
  }
}
