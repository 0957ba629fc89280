import { Controller } from '#framework/http';
import { colorStyles } from '../../Model/colorStyles';

export default class Index extends Controller {
  execute(): Response {
    return new Response(colorStyles(), { headers: { 'content-type': 'text/css; charset=utf-8' } });
  }
}
