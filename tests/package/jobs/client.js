import { JqlClient } from 'jql-wasm/client';

export async function run() {
  const fetch = () => Promise.reject(new Error('A broken query must not be sent'));
  const client = new JqlClient({ baseUrl: 'https://jira.example', fetch, retries: 0 });
  const error = await client.count('status =').catch((thrown) => thrown);
  return error.diagnostics.map(({ code }) => code);
}
