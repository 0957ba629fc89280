export { missingMethod, mistakesOf, type Check, type CheckInput } from './Check';
export { Checker, findMistakes } from './Checker';
