export { Authorization } from './Authorization';
export { decrypt, encrypt, randomToken, secretsMatch, sign } from './secrets';
export { refuseCommonPassword } from './commonPasswords';
