import { encrypt } from '#framework/security';
import type { BackendModel } from '../../../Api/ConfigWriter';

export default class Encrypted implements BackendModel {
  beforeSave(value: string): string {
    return value === '' ? '' : encrypt(value);
  }
}
