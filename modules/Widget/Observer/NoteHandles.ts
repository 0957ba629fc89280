import type { Observer } from '#framework/event';
import type { PageResult } from '#framework/layout';
import { pageHandles } from '../Block/Slot';

export default class NoteHandles implements Observer<{ result: PageResult }> {
  execute({ result }: { result: PageResult }): void {
    pageHandles.set(result.handles);
  }
}
