import type { Observer } from 'cerise-commerce/framework/event';
import type { ServerStart } from 'cerise-commerce/framework/setup';
import { recordBeat } from '../Model/beats';

export default class NoteStart implements Observer<ServerStart> {
  execute(): Promise<void> {
    return recordBeat('start');
  }
}
