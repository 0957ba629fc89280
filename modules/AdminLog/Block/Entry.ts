import { requestSlot } from '#framework/context';
import { Block } from '#framework/layout';
import type { AdminLogEntry } from '#prisma';
import type { LoggedChange } from '../Model/describeChange';

export const currentEntry = requestSlot<AdminLogEntry>('log entry');

export default class Entry extends Block {
  static template = 'Cerise_AdminLog::entry';

  load(): { entry: AdminLogEntry; changes: LoggedChange[] } {
    const entry = currentEntry.get();
    return { entry, changes: entry.changes as LoggedChange[] };
  }
}
