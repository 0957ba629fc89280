import { useKnockout } from './observable';

export default useKnockout;
