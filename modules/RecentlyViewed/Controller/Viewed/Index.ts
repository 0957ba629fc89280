import { makePagePrivate } from '#framework/cache';
import { Controller, type Result } from '#framework/http';
import { fragment } from '#framework/layout';

export default class Index extends Controller {
  execute(): Result {
    makePagePrivate('a list that hardly two visitors share');
    return fragment(['recently_viewed_index'], 'recently_viewed.root');
  }
}
