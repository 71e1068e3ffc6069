/**
 * Runs in a page with a `<jql-filters>` as `window.bar` and `jql-wasm` as `window.jql`. Shows each query, opens and
 * closes every picker, and then removes the chips one by one. Gives counts, and what went wrong.
 */
export function showAll(queries) {
  const { shadowRoot: root } = bar;
  const all = (selector) => [...root.querySelectorAll(selector)];
  const result = { queries: 0, broken: 0, chips: 0, withPicker: 0, faults: [] };
  let events = 0;
  bar.addEventListener('input', () => events++);

  for (const query of queries) {
    const fault = (what) => result.faults.push(`${what}: ${JSON.stringify(query)}`);
    const isBroken = jql.parse(query).errors.length > 0;
    bar.value = query;
    events = 0;
    result.queries++;
    result.broken += isBroken;
    if (isBroken && !root.querySelector('[part=problem]').textContent) fault('no problem is shown');

    for (const chip of all('[part~=filter], [part=sort], [part=rest]')) {
      const opener = chip.querySelector('button');
      if (!opener.textContent.trim()) fault('a chip is blank');
      opener.click();
      const popup = root.querySelector('[part=popup]');
      const area = popup.querySelector('textarea');
      if (popup.hidden) fault('a chip does not open');
      if (isBroken && area?.defaultValue !== query) fault('the text to mend is not the query');
      if (!isBroken && chip.part.contains('filter')) {
        result.chips++;
        result.withPicker += !area;
      }
      // Applying what a form shows is no change either.
      popup.querySelector('form')?.requestSubmit();
      if (!popup.hidden) opener.click();
    }
    if (bar.value !== query || events > 0) fault(`it became ${JSON.stringify(bar.value)}`);
    if (isBroken) continue;

    // Nothing is in the query that the bar does not show.
    for (let [remove] = all('[part=remove]'); remove; [remove] = all('[part=remove]')) {
      const before = bar.value;
      remove.click();
      if (bar.value === before) return { ...result, faults: [`a chip cannot be removed: ${query}`] };
    }
    if (bar.value.trim() !== '') fault(`${JSON.stringify(bar.value)} has no chip`);
  }
  return result;
}
