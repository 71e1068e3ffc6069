// In a file of its own, since importing any entry but a slim one starts the engine.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { JqlClient } from 'jql-wasm/slim/client';

test("without the engine, a client that does not check syntax still reports Jira's refusal", async () => {
  const errorMessages = ["Field 'colour' does not exist.", 'Error in the JQL Query: no. (line 1, character 8)'];
  const request = () => Response.json({ errorMessages }, { status: 400 });
  const error = await new JqlClient({ request, checkSyntax: false }).query('colour = red').catch((thrown) => thrown);
  assert.deepEqual([error.code, error.messages], ['bad-request', errorMessages]);
  assert.deepEqual(error.toMessages()[1], { severity: 'error', message: errorMessages[1], from: 7, to: 8 });
});
