import { encode } from 'uqr';
import { configValue } from '#framework/config';
import { requestSlot } from '#framework/context';
import { baseUrl } from '#framework/http';
import { Block } from '#framework/layout';
import { offeredSecret } from '../Model/TwoFactor/pending';
import { setupUri } from '../Model/TwoFactor/totp';

export interface TwoFactorState {
  step: 'ask' | 'setUp' | 'recovery' | 'on';
  username: string;
  isSignedIn: boolean;
  refusal?: string;
  recoveryCodes?: string[];
  /** Where the user goes after noting the recovery codes. */
  next?: string;
}

export interface Offer {
  secret: string;
  /** The QR code's side, and its dark squares as an SVG path. */
  size: number;
  path: string;
}

export const twoFactorState = requestSlot<TwoFactorState>('two-factor state');

async function offerFor(username: string): Promise<Offer> {
  const secret = await offeredSecret();
  const shop = configValue('general/store_information/name') || new URL(baseUrl()).hostname;
  const { data, size } = encode(setupUri(secret, shop, username), { border: 4 });
  const squares = data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : '')));
  return { secret, size, path: squares.join('') };
}

export default class TwoFactor extends Block {
  static template = 'Cerise_User::two-factor';

  async load(): Promise<TwoFactorState & { offer?: Offer }> {
    const state = twoFactorState.get();
    return { ...state, offer: state.step === 'setUp' ? await offerFor(state.username) : undefined };
  }
}
