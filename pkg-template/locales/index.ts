// Plain data, one file to a language. A new key needs a line in each: tests/ide/locales.test.js lists what they lack.

export { de } from './de.js';
export { en } from './en.js';
export { es } from './es.js';
export { fr } from './fr.js';
export { ja } from './ja.js';
export { ptBR } from './pt-br.js';
export { zhCN } from './zh-cn.js';
