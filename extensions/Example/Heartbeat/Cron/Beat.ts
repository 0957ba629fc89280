import { recordBeat } from '../Model/beats';

export default class Beat {
  execute(): Promise<void> {
    return recordBeat('cron');
  }
}
