import type { Observer } from '#framework/event';
import { advanceSchedule } from '../Model/schedule';

export default class AdvanceSchedule implements Observer {
  execute(): Promise<void> {
    // The minute's signal may come a moment early by this machine's clock.
    return advanceSchedule(new Date(Date.now() + 2_000));
  }
}
