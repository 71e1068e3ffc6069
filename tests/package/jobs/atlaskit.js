import { JastBuilder, print } from 'jql-wasm/atlaskit';

export const run = () => print(new JastBuilder().build('summary~"🎉"'));
