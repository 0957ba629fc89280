export { Authorization } from './Authorization';
export { decrypt, encrypt, randomToken, secretsMatch, sign } from './secrets';
