import { Controller, redirect, url, type HttpRequest, type Result } from '#framework/http';
import { comparedCards, compareOnly } from '../../Model/comparison';

export default class Remove extends Controller {
  static methods = ['POST'];

  async execute(request: HttpRequest): Promise<Result> {
    await compareOnly((await comparedCards()).filter(({ id }) => id !== request.idParam('product')));
    return redirect(url('compare'));
  }
}
