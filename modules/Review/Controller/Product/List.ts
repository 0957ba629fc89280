import { Controller, type HttpRequest, type Result } from '#framework/http';
import { __ } from '#framework/i18n';
import { page } from '#framework/layout';
import { reviewedProduct } from '../../Model/reviewedProduct';

export default class List extends Controller {
  async execute(request: HttpRequest): Promise<Result> {
    const { name } = await reviewedProduct(request);
    return page({ title: __('Reviews of %1', name) });
  }
}
