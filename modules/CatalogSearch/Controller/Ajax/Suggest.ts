import { Controller, type Result } from '#framework/http';
import { fragment } from '#framework/layout';

export default class Suggest extends Controller {
  execute(): Result {
    return fragment(['catalogsearch_ajax_suggest'], 'search.suggestions');
  }
}
